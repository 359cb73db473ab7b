// The source, with dead code greyed, the analysis's gains marked, and the states of variables on hover.

import { NONE, addTo, numbersOf } from "./data.js";
import { byId, element, fill, legendEntry, reveal, typed } from "./dom.js";
import { ssaListing } from "./ssa-view.js";
import { FIXED_POINT } from "./workbench.js";
import { TOKEN_CLASSES, baseName, fitted, runs, tokenKinds } from "./text.js";
import { explainOnHover } from "./tooltip.js";

/** @import { Analysis, Mark, Mention, Place, Verdict } from "./data.js" */
/** @import { Workbench } from "./workbench.js" */
/** @import { Lines } from "./text.js" */

const MARK_SIGNS = { branch: "one way", direct: "direct", virtual: "virtual", check: "✓" };
const TOOLTIP_STATE_CHARACTERS = 400;

/**
 * The verdict on each line. A line without code, such as a brace, goes with the line that encloses it; blank lines and
 * comments are dead between dead lines.
 * @param {Analysis} analysis
 * @param {number} file
 * @param {Lines} lines
 * @param {Uint8Array} kinds The kind of token at each character.
 */
export function lineVerdicts(analysis, file, lines, kinds) {
  /** @type {Verdict[]} */
  const verdicts = Array(lines.count + 1).fill("live");
  /** @type {{ indent: number, verdict: Verdict }[]} */
  const enclosing = [];
  let previous = 0;
  for (let line = 1; line <= lines.count; line++) {
    const [from, to] = lines.range(line);
    const indent = lines.text.slice(from, to).search(/\S/);
    const explanation = analysis.whyLine[file]?.[line];
    if (!explanation && (indent < 0 || TOKEN_CLASSES[kinds[from + indent]] === "comment")) continue;
    const isBrace = "{}".includes(lines.text[from + indent]);
    while (enclosing.length > 0 && enclosing[enclosing.length - 1].indent >= indent + Number(isBrace)) enclosing.pop();
    const verdict = explanation?.verdict ?? enclosing.at(-1)?.verdict ?? "live";
    enclosing.push({ indent, verdict });
    verdicts.fill(verdict, verdicts[previous] === verdict ? previous + 1 : line, line + 1);
    previous = line;
  }
  return verdicts;
}

/**
 * What is known of a variable: at this step of the replay, at the fixed point, and under the other analysis.
 * @param {Workbench} workbench
 * @param {Mention} mention
 */
export function describeMention(workbench, { name, state, flow, place }) {
  const { analysis, rival } = workbench;
  const replay = workbench.state.step === FIXED_POINT ? undefined : workbench.replay;
  const shown = (/** @type {string} */ text) => `\`${fitted(text, TOOLTIP_STATE_CHARACTERS)}\``;
  const paragraphs = [`\`${name}\` is ${shown(state)} under ${analysis.name}`];
  if (replay && flow !== null) {
    paragraphs.push(`So far in the replay: ${shown(replay.state(flow, workbench.time))}`);
  }
  const other = rival?.annotations[place[0]]?.values.find((value) => value.place[1] === place[1]);
  if (rival && other && other.state !== state) paragraphs.push(`Under ${rival.name}: ${shown(other.state)}`);
  return paragraphs;
}

function earlyChip() {
  return element("span", "chip early", "build time");
}

/** One file under one analysis, line by line. */
export class Listing {
  /**
   * @param {Workbench} workbench
   * @param {number} file
   */
  constructor(workbench, file) {
    const { analysis, rival, data } = workbench;
    const { name, text } = data.files[file];
    const { dead, marks, values } = analysis.annotations[file] ?? { dead: [], marks: [], values: [] };
    this.workbench = workbench;
    this.file = file;
    this.lines = workbench.linesOf(file);
    this.kinds = tokenKinds(text, name.endsWith(".ssa"));
    this.verdicts = lineVerdicts(analysis, file, this.lines, this.kinds);
    this.rivalVerdicts = lineVerdicts(rival ?? analysis, file, this.lines, this.kinds);
    this.deadCharacters = new Uint8Array(text.length);
    for (const [, from, to] of dead) this.deadCharacters.fill(1, from, to);
    this.values = values;
    this.valueAt = new Int32Array(text.length).fill(-1);
    for (const [index, { place }] of values.entries()) {
      if (text.slice(place[1], place[2]) === values[index].name) this.valueAt.fill(index, place[1], place[2]);
    }
    /** @type {Map<number, Mark[]>} */
    this.marks = new Map();
    for (const mark of marks) addTo(this.marks, this.lines.at(mark.place[1]), mark);
    this.rivalMarks = new Set((rival ?? analysis).annotations[file]?.marks.map((mark) => mark.kind + mark.place));
  }

  /** @param {number} line */
  row(line) {
    const [isDead, isDeadElsewhere] = [this.verdicts[line] === "dead", this.rivalVerdicts[line] === "dead"];
    const sign = isDead === isDeadElsewhere ? "" : isDead ? "−" : "+";
    const gutter = [element("span", "sign", sign), element("span", "number", String(line))];
    const row = element("div", `row ${this.verdicts[line]}${sign ? " differs" : ""}`, ...gutter, this.text(line));
    row.dataset.line = String(line);
    return row;
  }

  /**
   * @param {number} line
   * @param {Place} [highlight]
   */
  text(line, highlight) {
    const [from, to] = this.lines.range(line);
    const start = from + Math.max(0, this.lines.text.slice(from, to).search(/\S/));
    const isLit = (/** @type {number} */ at) => highlight !== undefined && highlight[1] <= at && at < highlight[2];
    const classesAt = (/** @type {number} */ at) =>
      `${TOKEN_CLASSES[this.kinds[at]]}${this.deadCharacters[at] ? " dead" : ""}${isLit(at) ? " lit" : ""}`;
    const text = element("span", "text");
    // Indentation is padding, so that a line which wraps stays indented.
    text.style.setProperty("--indent", String(this.lines.text.slice(from, start).replaceAll("\t", "    ").length));
    for (const [first, end] of runs(start, to, (at) => classesAt(at) + this.valueAt[at])) {
      const run = element("span", classesAt(first), this.lines.text.slice(first, end));
      run.dataset.offset = String(first);
      const mention = this.values[this.valueAt[first]];
      if (mention) {
        run.classList.add("variable");
        explainOnHover(run, () => describeMention(this.workbench, mention));
      }
      text.append(run);
    }
    text.append(...this.chips(line));
    return text;
  }

  /**
   * Selects a line or, in the points-to view, the variable at `offset`.
   * @param {number} line
   * @param {number} offset
   */
  choose(line, offset) {
    const { workbench } = this;
    const mention = this.values[this.valueAt[offset]];
    const set = mention && workbench.state.view === "points-to" ? setAt(workbench, mention) : NONE;
    if (set === NONE) workbench.chooseLine(this.file, line, offset);
    else workbench.chooseInGraph({ set, object: NONE }, mention.place);
  }

  /** @param {number} line */
  chips(line) {
    if (this.workbench.analysis.whyLine[this.file]?.[line]?.verdict === "early") return [earlyChip()];
    return Object.entries(MARK_SIGNS).flatMap(([kind, sign]) => {
      const marks = this.marks.get(line)?.filter((mark) => mark.kind === kind) ?? [];
      if (marks.length === 0) return [];
      const differs = (/** @type {Mark} */ mark) =>
        this.rivalVerdicts[line] === "live" && !this.rivalMarks.has(kind + mark.place);
      const label = marks.length > 1 ? `${sign} ×${marks.length}` : sign;
      const chip = element("span", `chip ${kind}${marks.some(differs) ? " differs" : ""}`, label);
      const note = (/** @type {Mark} */ mark) => (differs(mark) ? ` Not so under ${this.workbench.rival?.name}.` : "");
      explainOnHover(chip, () => marks.map((mark) => describeMark(this.workbench, mark) + note(mark)));
      return [chip];
    });
  }
}

/**
 * @param {Workbench} workbench
 * @param {Mark} mark
 */
export function describeMark({ data }, { place: [file, from, to], text }) {
  const code = data.files[file].text.slice(from, to).replace(/[\s`]+/g, " ");
  return `\`${code.length > 40 ? `${code.slice(0, 39)}…` : code}\`: ${text}.`;
}

/** @param {Workbench} workbench */
function sourceLegend({ data, state, analysis, rival }) {
  if (data.files[state.focus.file].text === "") return ["This class file has no source, so its SSA is shown."];
  if (data.files[state.focus.file].isLibrary) return ["This file is the library's, and is shown without marks."];
  const differences = rival ? [legendEntry(element("span", "chip differs", "− +"), `not so in ${rival.name}`)] : [];
  return [
    element("span", "dead", "dead code"),
    legendEntry(element("span", "chip check", MARK_SIGNS.check), "check removed"),
    legendEntry(element("span", "chip direct", MARK_SIGNS.direct), "call"),
    ...(numbersOf(analysis.early).length > 0 ? [legendEntry(earlyChip(), "ran in the compiler")] : []),
    ...differences,
  ];
}

/**
 * The set of the points-to graph that a mention of a variable stands for, or `NONE`.
 * @param {Workbench} workbench
 * @param {Mention} mention
 */
function setAt(workbench, { name, place }) {
  const [graph, method] = [workbench.pointsTo, workbench.methodAround(place)];
  const sets = graph?.cards.find((card) => card.method === method)?.sets ?? [];
  // Of several variables of one name, it is the last that was declared before it.
  const isMeant = (/** @type {number} */ set) =>
    graph?.sets[set].name.split("#")[0] === name && Number(graph.sets[set].place?.[1]) <= place[1];
  return sets.findLast(isMeant) ?? NONE;
}

/** @param {Workbench} workbench */
export function startSourceView(workbench) {
  const [source, chooser] = [byId("source"), typed("file", HTMLSelectElement)];
  /** @type {Listing | undefined} */
  let listing;
  let selected = 0;

  const list = () => {
    const { file } = workbench.state.focus;
    const made = (listing = new Listing(workbench, file));
    const { methods } = workbench.data;
    const inFile = () => numbersOf(methods).filter((method) => methods[method].place?.[0] === file);
    const rows =
      made.lines.text === ""
        ? inFile().flatMap((method) => ssaListing(workbench, method))
        : made.lines.starts.map((_, index) => made.row(index + 1));
    fill(source, rows);
    fill(byId("source-legend"), sourceLegend(workbench));
    const files = [...workbench.data.files.entries()].filter(([id, { isLibrary }]) => !isLibrary || id === file);
    fill(
      chooser,
      files.map(([id, { name }]) => new Option(baseName(name), String(id), false, id === file)),
    );
    return made;
  };
  workbench.watch(["analysis", "rival"], list);

  workbench.watch(["analysis", "rival", "focus"], () => {
    const { file, line, place } = workbench.state.focus;
    const shown = listing?.file === file ? listing : list();
    if (shown.lines.text === "") {
      const heading = source.querySelector(`h3[data-method="${workbench.state.method}"]`) ?? undefined;
      return reveal(source, workbench.state.focus.ssaLine === undefined ? heading : undefined);
    }
    const repaint = (/** @type {number} */ number, /** @type {boolean} */ isSelected) => {
      const row = source.children[number - 1];
      row?.classList.toggle("selected", isSelected);
      row?.lastChild?.replaceWith(shown.text(number, isSelected ? place : undefined));
      return row;
    };
    repaint(selected, false);
    reveal(source, repaint((selected = line), true));
  });

  source.addEventListener("click", ({ target }) => {
    const row = target instanceof HTMLElement ? target.closest(".row") : null;
    if (!(target instanceof HTMLElement && row instanceof HTMLElement) || !getSelection()?.isCollapsed) return;
    // A row of SSA answers its own clicks.
    if (row.dataset.line === undefined) return;
    listing?.choose(Number(row.dataset.line), Number(target.dataset.offset ?? NONE));
  });
  chooser.addEventListener("change", () => {
    const file = Number(chooser.value);
    workbench.chooseLine(file, numbersOf(workbench.analysis.whyLine[file])[0] ?? 1);
  });
}
