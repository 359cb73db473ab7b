// The executable's bytes as a treemap. A part is as large as under the analysis that spends more on it.

import { numbersOf } from "./data.js";
import { button, byId, element, fill, legendEntry } from "./dom.js";
import { counted, grouped, sized } from "./text.js";
import { explainOnHover } from "./tooltip.js";
import { squarify } from "./treemap.js";

/** @import { SizeNode } from "./data.js" */
/** @import { Workbench } from "./workbench.js" */
/** @import { Rectangle } from "./treemap.js" */

/**
 * @typedef {object} Part
 * @property {SizeNode[]} path From the whole file to this part.
 * @property {number} bytes
 * @property {number} added What the other analysis would add.
 * @property {number} spared What the other analysis would do without.
 * @property {Part[]} children The largest first.
 */

/** @param {Part} part */
const areaOf = ({ bytes, added }) => bytes + added;
/** @param {Part} part */
const nodeOf = ({ path }) => path[path.length - 1];

/**
 * @param {SizeNode[]} path
 * @param {number} ours
 * @param {number} theirs
 * @returns {Part}
 */
function weigh(path, ours, theirs) {
  const node = path[path.length - 1];
  const children = node.children.map((child) => weigh([...path, child], ours, theirs)).filter(areaOf);
  children.sort((one, other) => areaOf(other) - areaOf(one));
  const total = (/** @type {"added" | "spared"} */ key, /** @type {number} */ difference) =>
    children.length > 0 ? children.reduce((sum, child) => sum + child[key], 0) : Math.max(0, difference);
  const more = node.bytes[theirs] - node.bytes[ours];
  return { path, bytes: node.bytes[ours], added: total("added", more), spared: total("spared", -more), children };
}

/** @param {SizeNode[]} path */
function qualifiedName(path) {
  const named = path.filter(({ kind }) => kind !== "file" && kind !== "group");
  return named.map(({ name }) => name).join(".") || path[path.length - 1].name;
}

class Treemap {
  /** @param {Workbench} workbench */
  constructor(workbench) {
    this.workbench = workbench;
    const { methods } = workbench.data;
    this.methodsByName = new Map(numbersOf(methods).map((method) => [methods[method].name, method]));
    /** @type {SizeNode[]} To the part that fills the view. */
    this.path = [];
    this.rem = 16;
  }

  draw() {
    const { state, data, analysis, rival } = this.workbench;
    if (state.view !== "size") return;
    if (!state.sizes) {
      const isTextbook = data.analyses.some(({ isTextbook }) => isTextbook);
      const reason = isTextbook ? "No executable is built from a textbook's sets." : "Measuring…";
      return fill(byId("size-summary"), [reason]);
    }
    if (this.path[0] !== state.sizes) this.path = [state.sizes];
    const root = weigh(this.path, state.analysis, rival ? state.rival : state.analysis);
    const whole = this.path.length === 1;
    const summary = [
      element("strong", "", counted(root.bytes, "byte")),
      ` ${whole ? "in the executable " : ""}under ${analysis.name}.`,
    ];
    if (rival) {
      const other = element("strong", "", grouped(root.bytes + root.added - root.spared));
      const changes = `add ${grouped(root.added)} and spare ${grouped(root.spared)}`;
      summary.push(` ${rival.name} would ${changes}, which makes `, other, ".");
    }
    fill(byId("size-summary"), summary);
    fill(
      byId("size-path"),
      this.path
        .map((_, depth) => this.path.slice(0, depth + 1))
        .map((path) => button("crumb", () => this.#enter(path), this.#nameAt(path))),
    );
    const sample = (/** @type {string} */ classes) => element("span", `swatch ${classes}`);
    fill(byId("size-legend"), [
      ...state.sizes.children.map(({ name }) => legendEntry(sample(name), name)),
      ...(rival
        ? [legendEntry(sample("added"), `${rival.name} would add`), legendEntry(sample("spared"), "would spare")]
        : []),
    ]);
    this.rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const { clientWidth: width, clientHeight: height } = byId("treemap");
    fill(byId("treemap"), this.#tiles(root, { x: 0, y: 0, width, height }));
  }

  /** @param {SizeNode[]} path */
  #nameAt(path) {
    const { lambdas } = this.workbench.data;
    return Object.hasOwn(lambdas, qualifiedName(path)) ? lambdas[qualifiedName(path)] : path[path.length - 1].name;
  }

  /** @param {SizeNode[]} path */
  #enter(path) {
    const hadFocus = byId("figure-pane").contains(document.activeElement);
    this.path = path;
    this.draw();
    if (hadFocus) byId("size-path").querySelector("button")?.focus();
  }

  /**
   * @param {Part} parent
   * @param {Rectangle} bounds
   * @returns {HTMLElement[]}
   */
  #tiles(parent, bounds) {
    const { rem } = this;
    const [heading, rim] = [1.45 * rem, 0.2 * rem];
    return squarify(parent.children.map(areaOf), bounds).flatMap((tile, index) => {
      const part = parent.children[index];
      const { x, y, width, height } = tile;
      if (width < 1 || height < 1) return [];
      const isOpen = part.children.length > 0 && width > 6 * rem && height > 4.5 * rem;
      if (!isOpen) return [this.#tile(part, tile, false)];
      const inside = { x: x + rim, y: y + heading, width: width - 2 * rim, height: height - heading - rim };
      return [this.#tile(part, tile, true), ...this.#tiles(part, inside)];
    });
  }

  /**
   * @param {Part} part
   * @param {Rectangle} rectangle
   * @param {boolean} isOpen Whether its children are drawn on it.
   */
  #tile(part, { x, y, width, height }, isOpen) {
    const { workbench, rem } = this;
    const [name, { kind }] = [this.#nameAt(part.path), nodeOf(part)];
    const method = this.methodsByName.get(qualifiedName(part.path));
    const fullName = qualifiedName(part.path).replace(/.*\$\$Lambda\$\d+/, (it) => workbench.data.lambdas[it] ?? it);
    const choose = () => {
      if (part.children.length > 0) this.#enter(part.path);
      else if (method !== undefined) workbench.chooseMethod(method);
    };
    const tile = button(`tile ${part.path[1].name} ${isOpen ? `open of-${kind}` : "leaf"}`, choose);
    Object.assign(tile.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    tile.ariaLabel = `${fullName}, ${counted(part.bytes, "byte")}`;
    for (const key of /** @type {const} */ (["spared", "added"])) {
      if (isOpen || part[key] === 0) continue;
      const share = element("span", `share ${key}`);
      Object.assign(share.style, {
        right: key === "added" ? "0" : `${(100 * part.added) / areaOf(part)}%`,
        width: `${(100 * part[key]) / areaOf(part)}%`,
      });
      tile.append(share);
    }
    if (width > 3 * rem && height > 1.4 * rem) {
      const amount = part.bytes > 0 ? sized(part.bytes) : `+${sized(part.added)}`;
      tile.append(element("span", "name", kind === "method" ? name.replace(/\(.*/, "()") : name));
      if (isOpen ? width > (0.6 * name.length + 4.5) * rem : height > 2.6 * rem)
        tile.append(element("span", "amount", amount));
    }
    const under = (/** @type {number} */ column) =>
      `${counted(nodeOf(part).bytes[column], "byte")} under ${workbench.data.analyses[column].name}`;
    explainOnHover(tile, () => [`\`${fullName}\``, ...nodeOf(part).bytes.map((_, column) => under(column))]);
    return tile;
  }
}

/** @param {Workbench} workbench */
export function startSizeView(workbench) {
  const treemap = new Treemap(workbench);
  workbench.watch(["analysis", "rival", "view", "sizes"], () => treemap.draw());
  new ResizeObserver(() => treemap.draw()).observe(byId("treemap"));
}
