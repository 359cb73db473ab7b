// What is selected, and the questions about the data that several views ask.

import { NONE, addTo, numbersOf, remembered } from "./data.js";
import { drawingOf, isSmall } from "./flow-part.js";
import { PointsTo } from "./points-to.js";
import { Replay } from "./replay.js";
import { extentOf } from "./routes.js";
import { Lines } from "./text.js";

/** @import { Analysis, Data, Graph, Place, SizeNode } from "./data.js" */

/**
 * @typedef {object} Focus What is highlighted in the source, the SSA and the graph.
 * @property {number} file
 * @property {number} line
 * @property {Place} [place] If it is less than the whole line.
 * @property {number} [ssaLine]
 * @property {number} [flow]
 *
 * @typedef {{ method: number } | { file: number, line: number } | { set: number, object: number }} Subject What "why"
 *   is asked about. Of a set and an object of the points-to graph, one can be `NONE`.
 *
 * @typedef {object} State
 * @property {number} analysis
 * @property {number} rival The analysis that it is set against.
 * @property {number} method
 * @property {number} companion The method that is drawn beside it, `NONE` or `USUAL`.
 * @property {Focus} focus
 * @property {Subject} subject
 * @property {number} step The entry of the record that is shown, `BEFORE_START` or `FIXED_POINT`.
 * @property {string} scope Which steps of the flows the replay stops at.
 * @property {string} view
 * @property {string} extent Whether a graph is drawn `whole` or only `near` the selection; if empty, its size decides.
 * @property {boolean} isSideBySide Whether the rival's points-to graph is drawn too.
 * @property {SizeNode | null} sizes
 */

export const BEFORE_START = -1;
export const FIXED_POINT = Infinity;
export const USUAL = -2;
export const VIEWS = ["points-to", "flows", "calls", "size"];
export const SCOPES = ["changes", "drawn", "application", "all"];
/** Larger graphs are not put side by side unasked. */
const MOST_WIDTH_OF_A_PAIR = 1200;
const MOST_SETS_OF_A_PAIR = 30;

/**
 * The view that shows an analysis at work.
 * @param {Analysis} analysis
 */
function ownViewOf({ solver, hasObjects }) {
  return solver ? "flows" : hasObjects ? "points-to" : "calls";
}

/** @param {Analysis} analysis */
function hasFewSets({ pointsTo }) {
  return pointsTo !== null && pointsTo.sets.length <= MOST_SETS_OF_A_PAIR;
}

export class Workbench {
  /** @type {{ keys: (keyof State)[], update: () => void }[]} */
  #watchers = [];
  #replays = remembered((/** @type {Analysis} */ { solver }) => (solver ? new Replay(solver) : undefined));

  pointsToUnder = remembered((/** @type {Analysis} */ { pointsTo }) =>
    pointsTo ? new PointsTo(this.data, pointsTo) : undefined,
  );
  /** The layout of all of a method's flows. */
  drawingUnder = remembered((/** @type {Replay} */ replay) =>
    remembered((/** @type {Graph} */ graph) => drawingOf(replay, graph, graph[0])),
  );
  linesOf = remembered((/** @type {number} */ file) => new Lines(this.data.files[file].text));

  /** The callers of each method. */
  callersUnder = remembered((/** @type {Analysis} */ { calls }) => {
    /** @type {Map<number, number[]>} */
    const callers = new Map();
    for (const caller of numbersOf(calls))
      for (const callee of numbersOf(calls[caller])) addTo(callers, callee, caller);
    return callers;
  });

  /** For each line of a file, the names and the instructions that start on it. */
  #codeOf = remembered((/** @type {number} */ file) => {
    /** @type {Map<number, { method: number, place: Place }[]>} */
    const lines = new Map();
    const methods = numbersOf(this.data.methods).filter((method) => this.data.methods[method].place?.[0] === file);
    for (const method of methods) {
      const { place: name, ssa } = this.data.methods[method];
      for (const place of [name, ...ssa.map(([, , place]) => place)]) {
        if (place) addTo(lines, this.linesOf(file).at(place[1]), { method, place });
      }
    }
    return lines;
  });

  /** @param {Data} data */
  constructor(data) {
    this.data = data;
    const method = data.main ?? numbersOf(data.methods)[0];
    const analysis = data.analyses.length - 1;
    /** @type {State} */
    this.state = {
      analysis,
      rival: analysis - 1,
      method,
      companion: USUAL,
      focus: { file: 0, line: 1 },
      subject: { method },
      step: FIXED_POINT,
      scope: SCOPES[0],
      view: ownViewOf(data.analyses[analysis]),
      extent: "",
      isSideBySide: data.analyses.length === 2 && data.analyses.every(hasFewSets),
      sizes: data.sizes,
    };
  }

  get analysis() {
    return this.data.analyses[this.state.analysis];
  }

  /** @returns {Analysis | undefined} */
  get rival() {
    return this.data.analyses[this.state.rival];
  }

  get replay() {
    return this.#replays(this.analysis);
  }

  get pointsTo() {
    return this.pointsToUnder(this.analysis);
  }

  /** The method whose flows are drawn beside those of the selected one, or `NONE`. */
  get companion() {
    const { view, companion, method } = this.state;
    return view !== "flows" ? NONE : companion === USUAL ? this.#usualCompanion(method) : companion;
  }

  /** How many entries of the record have been played. */
  get time() {
    return this.replay?.timeAfter(this.state.step) ?? 0;
  }

  /**
   * Calls `update` now, and whenever one of these parts of the state changes.
   * @param {(keyof State)[]} keys
   * @param {() => void} update
   */
  watch(keys, update) {
    this.#watchers.push({ keys, update });
    update();
  }

  /** @param {Partial<State>} changes */
  change(changes) {
    const before = this.state;
    this.state = { ...before, ...changes };
    for (const { keys, update } of this.#watchers) if (keys.some((key) => before[key] !== this.state[key])) update();
  }

  /**
   * Steps and flows have other numbers under another analysis.
   * @param {number} analysis
   */
  chooseAnalysis(analysis) {
    const { rival, analysis: before, focus, view } = this.state;
    if (analysis === before) return;
    const [old, next] = [this.analysis, this.data.analyses[analysis]];
    const follows = view !== "calls" && view === ownViewOf(old) && ownViewOf(next) !== "calls";
    this.change({
      analysis,
      rival: rival === analysis ? before : rival,
      step: FIXED_POINT,
      focus: { ...focus, flow: undefined },
      subject: this.#subjectUnder(next),
      view: follows ? ownViewOf(next) : view,
    });
  }

  /**
   * @param {Analysis} analysis
   * @returns {Subject}
   */
  #subjectUnder(analysis) {
    const { subject, method } = this.state;
    if (!("set" in subject)) return subject;
    const choice = this.pointsTo && this.pointsToUnder(analysis)?.counterpartOf(this.pointsTo, subject);
    return choice && (choice.set !== NONE || choice.object !== NONE) ? choice : { method };
  }

  /** @param {SizeNode} sizes They can be measured after the page has opened. */
  setSizes(sizes) {
    this.change({ sizes });
  }

  /** @param {HTMLElement} toggle It is pressed while the whole is drawn. */
  toggleExtent(toggle) {
    this.change({ extent: toggle.ariaPressed === "true" ? "near" : "whole" });
  }

  /**
   * Selects a set of the points-to graph, an object, or the edge between them.
   * @param {{ set: number, object: number }} choice
   * @param {Place | null} [place] Where the source was clicked.
   */
  chooseInGraph({ set, object }, place) {
    const graph = this.pointsTo;
    if (!graph) return;
    const own = set === NONE ? graph.objects[object].place : graph.sets[set].place;
    const arrival = graph.members[set]?.get(object);
    const shown = place ?? (arrival === undefined ? own : (graph.hop(arrival).reason?.place ?? own));
    const method = graph.cardOf[set]?.method ?? NONE;
    this.change({
      ...(method === NONE ? {} : this.pairWith(method)),
      ...this.focusOn(shown),
      subject: { set, object },
    });
  }

  /**
   * @param {number} method
   * @param {number} flow
   */
  chooseFlow(method, flow) {
    const flows = this.replay?.flows;
    if (flows) this.chooseCode(method, flows.place[flow], { flow, ssaLine: flows.line[flow] ?? NONE });
  }

  /** @param {number} method */
  chooseMethod(method) {
    this.change({ ...this.pairWith(method), ...this.focusOn(this.data.methods[method].place), subject: { method } });
  }

  /**
   * @param {number} file
   * @param {number} line
   * @param {number} [offset] Decides between the methods that share the line.
   */
  chooseLine(file, line, offset = NONE) {
    const method = this.#methodAt(file, line, offset);
    this.change({ ...this.pairWith(method), focus: { file, line }, subject: this.#subjectAt(file, line, method) });
  }

  /**
   * Selects a flow or a line of SSA.
   * @param {number} method
   * @param {Place | null} place
   * @param {Partial<Focus>} details
   */
  chooseCode(method, place, details) {
    const { focus } = this.focusOn(place, details);
    const subject = place ? this.#subjectAt(focus.file, focus.line, method) : { method };
    this.change({ ...this.pairWith(method), focus, subject });
  }

  /**
   * Goes to a place, and keeps the explanation that led there.
   * @param {Place} place
   */
  visit(place) {
    this.change({ ...this.pairWith(this.methodAround(place)), ...this.focusOn(place) });
  }

  /** @param {Place} place */
  methodAround([file, offset]) {
    return this.#methodAt(file, this.linesOf(file).at(offset), offset);
  }

  /**
   * @param {Place | null} place
   * @param {Partial<Focus>} details
   * @returns {{ focus: Focus }}
   */
  focusOn(place, details = {}) {
    const { file, line } = this.state.focus;
    const where = place ? { file: place[0], line: this.linesOf(place[0]).at(place[1]), place } : { file, line };
    return { focus: { ...where, ...details } };
  }

  /**
   * The two methods to draw. If `method` is drawn already, they stay.
   * @param {number} method
   * @param {number} [partner]
   */
  pairWith(method, partner = NONE) {
    const { method: shown, companion } = this.state;
    if (partner !== NONE && partner !== method) return { method, companion: partner };
    if (method === shown) return { method, companion };
    return { method, companion: this.#watchers.length > 0 && method === this.companion ? shown : USUAL };
  }

  /**
   * A small callee, as in the paper's Figure 7.
   * @param {number} method
   */
  #usualCompanion(method) {
    const widthOf = (/** @type {number} */ id) => {
      const [replay, graph] = [this.replay, this.analysis.solver?.drawings[id]];
      return replay && graph && isSmall(graph) ? extentOf(this.drawingUnder(replay)(graph)).width : Infinity;
    };
    const suits = (/** @type {number} */ callee) => {
      const { isLibrary, title } = this.data.methods[callee];
      return callee !== method && !isLibrary && !title.includes("init>");
    };
    const callee = numbersOf(this.analysis.calls[method]).find(suits);
    return callee !== undefined && widthOf(method) + widthOf(callee) <= MOST_WIDTH_OF_A_PAIR ? callee : NONE;
  }

  /**
   * On a line without code, the selected method stays.
   * @param {number} file
   * @param {number} line
   * @param {number} offset
   */
  #methodAt(file, line, offset) {
    const code = this.#codeOf(file).get(line) ?? [];
    const around = code.filter(({ place }) => place[1] <= offset && offset < place[2]);
    around.sort((one, other) => one.place[2] - one.place[1] - (other.place[2] - other.place[1]));
    return (around[0] ?? code[0])?.method ?? this.state.method;
  }

  /**
   * @param {number} file
   * @param {number} line
   * @param {number} method
   * @returns {Subject}
   */
  #subjectAt(file, line, method) {
    return file in this.analysis.whyLine ? { file, line } : { method };
  }

  /**
   * Whether a place is highlighted: by itself, or as a part of the selected line.
   * @param {Place | null} place
   */
  isInFocus(place) {
    const { focus } = this.state;
    if (!place || place[0] !== focus.file) return false;
    if (focus.place) return place[1] === focus.place[1] && place[2] === focus.place[2];
    return this.linesOf(place[0]).at(place[1]) === focus.line;
  }
}
