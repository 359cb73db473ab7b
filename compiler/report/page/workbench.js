// What is selected, and the questions about the data that several views ask.

import { NONE, addTo, numbersOf, remembered } from "./data.js";
import { Replay } from "./replay.js";
import { extentOf } from "./routes.js";
import { Lines } from "./text.js";
import { tightened } from "./tighten.js";

/** @import { Analysis, Data, Place } from "./data.js" */

/**
 * @typedef {object} Focus What is highlighted in the source, the SSA and the graph.
 * @property {number} file
 * @property {number} line
 * @property {Place} [place] If it is less than the whole line.
 * @property {number} [ssaLine]
 * @property {number} [flow]
 *
 * @typedef {{ method: number } | { file: number, line: number }} Subject What "why" is asked about.
 *
 * @typedef {object} State
 * @property {number} analysis
 * @property {number} rival The analysis that it is set against.
 * @property {number} method
 * @property {number} companion The method that is drawn beside it.
 * @property {Focus} focus
 * @property {Subject} subject
 * @property {number} step The entry of the record that is shown, `BEFORE_START` or `FIXED_POINT`.
 * @property {string} view
 */

export const BEFORE_START = -1;
export const FIXED_POINT = Infinity;
/** Wider graphs are not put side by side unasked. */
const MOST_WIDTH_OF_A_PAIR = 1200;

export class Workbench {
  /** @type {{ keys: (keyof State)[], update: () => void }[]} */
  #watchers = [];
  #replays = remembered((/** @type {Analysis} */ { solver }) => solver && new Replay(solver));

  tightened = remembered(tightened);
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
      for (const { place } of [this.data.methods[method], ...this.data.methods[method].ssa]) {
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
      companion: NONE,
      focus: { file: 0, line: 1 },
      subject: { method },
      step: FIXED_POINT,
      view: data.analyses[analysis].solver ? "flows" : "calls",
    };
    this.state.companion = this.#usualCompanion(method);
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
    const { rival, analysis: before, focus } = this.state;
    if (analysis === before) return;
    const changes = { analysis, step: FIXED_POINT, focus: { ...focus, flow: undefined } };
    this.change({ ...changes, rival: rival === analysis ? before : rival });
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
    const { focus } = this.focusOn(place);
    this.change({ ...this.pairWith(this.#methodAt(focus.file, focus.line, place[1])), focus });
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
    return { method, companion: method === companion ? shown : this.#usualCompanion(method) };
  }

  /**
   * A small callee, as in the paper's Figure 7.
   * @param {number} method
   */
  #usualCompanion(method) {
    const widthOf = (/** @type {number} */ id) => {
      const drawing = this.analysis.solver?.drawings[id];
      return drawing ? extentOf(this.tightened(drawing)).width : Infinity;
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
    return this.data.files[file].isLibrary ? { method } : { file, line };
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
