// One points-to graph: a card of variables for each method in each context, a card of fields for each object, and an
// arrow from a variable or a field to each object that it can refer to. An arrow has the colour of its object.

import { NONE } from "./data.js";
import { shape } from "./dom.js";
import { CHARACTER_WIDTH } from "./flow-part.js";
import { earliestRanks, laidOut } from "./layout.js";
import { cardName } from "./points-to-words.js";
import { extentOf } from "./routes.js";
import { explainOnHover } from "./tooltip.js";

/** @import { Box } from "./layout.js" */
/** @import { Excerpt } from "./points-to-part.js" */
/** @import { Card, PointsTo } from "./points-to.js" */
/** @typedef {{ set: number, object: number }} Choice Either can be `NONE`. */

const CARD = {
  heading: 30,
  note: 16,
  row: 24,
  padding: 11,
  foot: 4,
  radius: 8,
  gap: 64,
  widestGap: 150,
  mostCharacters: 30,
};
const MOST_COLUMNS_OF_OBJECTS = 3;
const HUES = 6;
const POINTER_HEAD = 9;

/** @param {string} text */
const clipped = (text) => (text.length > CARD.mostCharacters ? `${text.slice(0, CARD.mostCharacters - 1)}…` : text);

/**
 * A card's title, what follows it in a lighter face, and the small lines under it.
 * @param {PointsTo} graph
 * @param {Card} card
 */
function headingOf(graph, { id, kind, title, context }) {
  const notes = context.map(
    (place, index) => `${index === 0 ? "[" : " "}${place}${index + 1 < context.length ? "," : "]"}`,
  );
  if (kind !== "object") return { name: clipped(title), suffix: "", notes: kind === "class" ? ["static"] : notes };
  const [, name, place] = /^(lambda@.*|[^@]*)@?(.*)$/s.exec(title) ?? [];
  if (!graph.objects[id].isLibrary) return { name: clipped(name), suffix: place && `@${place}`, notes };
  return { name: clipped(name), suffix: "", notes: [place ? `in ${place.split(".")[0]}` : "literals", ...notes] };
}

/**
 * The same number under every analysis, so that an object keeps its colour.
 * @param {Map<string, number>} hues
 * @param {PointsTo} graph
 * @param {number} object
 */
function hueClass(hues, graph, object) {
  const { site, isLibrary } = graph.objects[object];
  if (!isLibrary && !hues.has(site)) hues.set(site, hues.size % HUES);
  return isLibrary ? "hue-library" : `hue-${hues.get(site)}`;
}

/**
 * @param {Element} target
 * @param {() => void} action
 */
function onChoice(target, action) {
  target.setAttribute("tabindex", "0");
  target.setAttribute("role", "button");
  target.addEventListener("click", action);
  target.addEventListener("keydown", (event) => event instanceof KeyboardEvent && event.key === "Enter" && action());
}

/**
 * A card's texts and its size.
 * @param {PointsTo} graph
 * @param {Excerpt[0]} shown
 */
function measureCard(graph, { card, rows }) {
  const heading = headingOf(graph, card);
  const top = CARD.heading + heading.notes.length * CARD.note;
  const hiddenRows = card.sets.length - rows.length;
  const labels = rows.map(({ set, objects }) => {
    const more = graph.members[set].size - objects.length;
    const { name } = graph.sets[set];
    return { name: clipped(name === "[]" ? "[ ]" : name), more: more > 0 ? `+${more}` : "" };
  });
  const characters = Math.max(
    6,
    heading.name.length + heading.suffix.length,
    ...heading.notes.map((note) => clipped(note).length * 0.86),
    ...labels.map(({ name, more }) => name.length + more.length + 2),
  );
  const body = rows.length * CARD.row + (hiddenRows > 0 ? CARD.note : 0);
  const [width, height] = [
    characters * CHARACTER_WIDTH + 2 * CARD.padding,
    top + (body > 0 ? body + 2 * CARD.foot : 0),
  ];
  const rowMiddle = (/** @type {number} */ index) => top + CARD.foot + (index + 0.5) * CARD.row;
  return { id: card.id, card, rows, heading, labels, hiddenRows, top, rowMiddle, width: Math.ceil(width), height };
}

export class PointsToPicture {
  /** @type {{ card: Card, group: SVGElement }[]} */
  #cards = [];
  /** @type {{ set: number, group: SVGElement }[]} */
  #rows = [];
  /** @type {{ set: number, object: number, group: SVGElement }[]} */
  #pointers = [];
  /** @type {{ set: number, objects: number[], counter: SVGElement }[]} Each counts the objects that are not drawn. */
  #counters = [];
  #layers = { cards: shape("g", {}), pointers: shape("g", {}), ports: shape("g", {}) };
  root = shape("g", { class: "points-to" }, this.#layers.cards, this.#layers.pointers, this.#layers.ports);

  /**
   * @param {PointsTo} graph
   * @param {Excerpt} excerpt
   * @param {object} setting
   * @param {PointsTo | undefined} setting.rival The graph whose edges are not marked.
   * @param {Map<string, number>} setting.hues
   * @param {Map<string, number>} setting.heights Where the picture beside it has each site. It adds its own.
   * @param {(choice: Choice) => void} setting.choose
   * @param {(method: number) => void} setting.chooseMethod
   */
  constructor(graph, excerpt, setting) {
    this.graph = graph;
    this.setting = setting;
    const measured = excerpt.map((shown) => measureCard(graph, shown));
    const edges = measured.flatMap(({ id, rows, height, rowMiddle }) =>
      rows.flatMap(({ set, objects }, index) =>
        objects.map((to) => {
          const heading = (CARD.heading - Number(measured.find((other) => other.id === to)?.height)) / 2;
          return {
            from: id,
            to,
            set,
            bundle: Number(graph.isLackedBy(setting.rival, set, to)),
            ports: /** @type {[number, number]} */ ([rowMiddle(index) - height / 2, heading]),
          };
        }),
      ),
    );
    const ranks = earliestRanks(
      measured.map(({ id }) => id),
      edges,
    );
    /** @type {number[]} */
    const widths = [];
    for (const { id, card, width } of measured) {
      const rank = card.kind === "object" ? Math.min(Math.max(Number(ranks.get(id)), 1), MOST_COLUMNS_OF_OBJECTS) : 0;
      ranks.set(id, rank);
      widths[rank] = Math.max(width, widths[rank] ?? 0);
    }
    const sizes = measured.map(({ id, height }) => ({ id, height, width: widths[Number(ranks.get(id))] }));
    const objects = measured.filter(({ card }) => card.kind === "object").map(({ id }) => id);
    const known = objects.filter((id) => setting.heights.has(graph.objects[id].site));
    const order = new Map(known.map((id) => [id, Number(setting.heights.get(graph.objects[id].site))]));
    // Many arrows need more room to be told apart.
    const gap = Math.min(CARD.widestGap, Math.max(CARD.gap, 4 * edges.length));
    const drawing = laidOut(sizes, edges, { direction: "right", gap, ranks, order });
    for (const { id, y } of drawing.nodes) if (objects.includes(id)) setting.heights.set(graph.objects[id].site, y);
    for (const [index, box] of drawing.nodes.entries()) this.#addCard(measured[index], box);
    const boxes = Object.fromEntries(drawing.nodes.map((box) => [box.id, box]));
    const halves = new Map(drawing.nodes.map(({ x, width }) => [x, width / 2]));
    for (const edge of drawing.edges) this.#addPointer(edge, boxes[edge.from], boxes[edge.to], halves);
    // What differs is drawn over what does not.
    this.#layers.pointers.append(...this.#layers.pointers.querySelectorAll(".differs"));
    const { width, height } = extentOf(drawing);
    const hasLoops = edges.some(({ from, to }) => boxes[from].x === boxes[to].x);
    this.size = { width: width + (hasLoops ? CARD.gap * 0.8 : 6), height };
    this.root.classList.toggle("compared", setting.rival !== undefined);
  }

  /**
   * @param {ReturnType<typeof measureCard>} measured
   * @param {Box} box
   */
  #addCard({ card, rows, heading, labels, hiddenRows, top, rowMiddle }, { x, y, width, height }) {
    const { graph, setting } = this;
    const { padding, radius } = CARD;
    const text = (/** @type {string} */ classes, /** @type {number} */ y, /** @type {(Node | string)[]} */ ...parts) =>
      shape("text", { class: classes, x: padding, y }, ...parts);
    const corner = (/** @type {number} */ x, /** @type {number} */ y) => `a${radius},${radius} 0 0 1 ${x},${y}`;
    const [left, right] = [corner(radius, -radius), corner(radius, radius)];
    const band = `M0,${top} V${radius} ${left} H${width - radius} ${right} V${top} z`;
    const head = shape(
      "g",
      { class: "head" },
      top < height
        ? shape("path", { class: "band", d: band })
        : shape("rect", { class: "band", width, height, rx: radius }),
      text("title", CARD.heading / 2, heading.name, shape("tspan", { class: "suffix" }, heading.suffix)),
      ...heading.notes.map((note, index) => text("note", CARD.heading + (index + 0.1) * CARD.note, clipped(note))),
    );
    const isObject = card.kind === "object";
    if (isObject) onChoice(head, () => setting.choose({ set: NONE, object: card.id }));
    else if (card.method !== NONE) onChoice(head, () => setting.chooseMethod(card.method));
    const fullName = isObject ? graph.objects[card.id].site : (graph.data.methods[card.method]?.title ?? card.title);
    const context = card.context.length > 0 ? [`In the context \`[${card.context.join(", ")}]\``] : [];
    explainOnHover(head, () => [`\`${fullName}\``, ...context]);

    const transform = `translate(${x - width / 2},${y - height / 2})`;
    const classes = `card of-${card.kind} ${isObject ? hueClass(setting.hues, graph, card.id) : ""}`;
    const outline = (/** @type {string} */ role) => shape("rect", { class: role, width, height, rx: radius });
    const group = shape("g", { class: classes, transform, "data-name": cardName(card) }, outline("sheet"), head);
    for (const [index, { set, objects }] of rows.entries()) {
      const middle = rowMiddle(index);
      const { name } = labels[index];
      const counter = shape("text", { class: "note more", x: width - padding, y: middle });
      this.#counters.push({ set, objects, counter });
      const row = shape(
        "g",
        { class: `slot${name === "return" || name === "this" ? " implicit" : ""}`, "data-name": graph.sets[set].name },
        shape("rect", { x: 3, y: middle - CARD.row / 2, width: width - 6, height: CARD.row, rx: 5 }),
        text("", middle, name),
        counter,
      );
      onChoice(row, () => setting.choose({ set, object: NONE }));
      row.addEventListener("pointerenter", () => this.#trace(set));
      row.addEventListener("pointerleave", () => this.#trace(NONE));
      const port = shape("circle", { class: "port", cx: x + width / 2, cy: y - height / 2 + middle, r: 3.6 });
      group.append(row);
      this.#layers.ports.append(port);
      this.#rows.push({ set, group: row }, { set, group: port });
    }
    if (hiddenRows > 0) group.append(text("note", height - CARD.foot - CARD.note / 2, `and ${hiddenRows} more`));
    group.append(outline("rim"));
    this.#layers.cards.append(group);
    this.#cards.push({ card, group });
  }

  /**
   * An arrow runs straight through a column and bends only in a gap. One within a column swings out to the right.
   * @param {{ set: number, to: number, ports: [number, number], points: [number, number][] }} edge
   * @param {Box} source
   * @param {Box} target
   * @param {Map<number, number>} halves Half the width of the column around each x.
   */
  #addPointer({ set, to: object, ports, points }, source, target, halves) {
    const { graph, setting } = this;
    const sign = Math.sign(target.x - source.x);
    const [leaves, arrives] = sign === 0 ? [1, -1] : [sign, sign];
    let [x, y] = [source.x + (leaves * source.width) / 2, source.y + ports[0]];
    let curve = `M${x},${y}`;
    const bendTo = (/** @type {number} */ endX, /** @type {number} */ endY) => {
      const swing = Math.min(CARD.gap * 0.85, 22 + Math.abs(endY - y) / 6);
      const middle = sign === 0 ? endX + swing : (x + endX) / 2;
      curve += ` C${middle},${y} ${middle},${endY} ${endX},${endY}`;
    };
    for (const [bendX, bendY] of points) {
      const half = sign * Number(halves.get(bendX));
      bendTo(bendX - half, bendY);
      [x, y] = [bendX + half, bendY];
      curve += ` H${x}`;
    }
    const [tipX, tipY] = [target.x - arrives * (target.width / 2 + 1), target.y + ports[1]];
    const back = -arrives * POINTER_HEAD;
    bendTo(tipX + back, tipY);
    const differs = graph.isLackedBy(setting.rival, set, object);
    const group = shape(
      "g",
      {
        class: `pointer ${hueClass(setting.hues, graph, object)}${differs ? " differs" : ""}`,
        "data-edge": `${cardName(graph.cardOf[set])}: ${graph.sets[set].name} → ${cardName(graph.cards[object])}`,
      },
      shape("path", { class: "halo", d: curve }),
      shape("path", { class: "line", d: curve }),
      shape("path", { class: "tip", d: `M${tipX},${tipY} l${back},-4.5 v9 z` }),
    );
    group.addEventListener("click", () => setting.choose({ set, object }));
    this.#layers.pointers.append(group);
    this.#pointers.push({ set, object, group });
  }

  /**
   * Dims the arrows of all other sets.
   * @param {number} traced
   */
  #trace(traced) {
    for (const { set, group } of this.#pointers) group.classList.toggle("dimmed", traced !== NONE && set !== traced);
  }

  /**
   * Shows the graph after a step, and gives what is highlighted.
   * @param {number} step
   * @param {number} method
   * @param {Choice} choice
   */
  update(step, method, { set: chosen, object: given }) {
    const { graph } = this;
    // A set with one object stands for that edge, whose path is then lit.
    const [only] = graph.members[chosen]?.size === 1 ? graph.members[chosen].keys() : [given];
    const choice = { set: chosen, object: only };
    const time = graph.timeAfter(step);
    const current = graph.hopsOfStep.get(step)?.map((hop) => graph.hop(hop)) ?? [];
    const path = new Set(graph.pathTo(choice.set, choice.object).map((hop) => graph.hop(hop).set));
    const hasChoice = choice.set !== NONE || choice.object !== NONE;
    const isChosen = (/** @type {number} */ set, /** @type {number} */ object) =>
      choice.set === NONE || choice.object === NONE
        ? set === choice.set || object === choice.object
        : object === choice.object && path.has(set);
    for (const { set, object, group } of this.#pointers) {
      const isCurrent = current.some((hop) => hop.set === set && hop.object === object);
      const isCause = current.some((hop) => hop.source === set && hop.object === object);
      group.classList.toggle("absent", Number(graph.members[set].get(object)) >= time);
      group.classList.toggle("current", isCurrent);
      group.classList.toggle("selected", current.length > 0 ? isCause : isChosen(set, object));
      group.classList.toggle("aside", step === Infinity && hasChoice && !isChosen(set, object));
      if (isCurrent) this.#layers.pointers.append(group);
    }
    for (const { card, group } of this.#cards) {
      group.classList.toggle("unborn", card.since >= time);
      group.classList.toggle("selected", card.id === choice.object && choice.set === NONE);
      group.classList.toggle("home", card.method === method);
    }
    for (const { set, group } of this.#rows) {
      const [first = Infinity] = graph.members[set].values();
      group.classList.toggle("holding", first < time);
      group.classList.toggle("current", set === current[0]?.set);
      group.classList.toggle("selected", set === (current.length > 0 ? current[0].source : choice.set));
    }
    for (const { set, objects, counter } of this.#counters) {
      const more = [...graph.members[set]].filter(([object, hop]) => hop < time && !objects.includes(object)).length;
      counter.textContent = more > 0 ? `+${more}` : "";
    }
    const lit = [".slot.current", ".slot.selected", ".card.selected", ".card.home"];
    return lit.map((selector) => this.root.querySelector(selector)).find(Boolean) ?? undefined;
  }
}
