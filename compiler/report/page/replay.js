// Reads the solver's record. A time is a number of entries that have been played; no rule is applied here.

import { NONE, addTo, lastUpTo } from "./data.js";

/** @import { Solver } from "./data.js" */

/**
 * @typedef {object} Entry
 * @property {string} effect
 * @property {string} rule
 * @property {number} cause
 * @property {number} subject A flow; but a method that is reached, or the text of a class that is instantiated.
 * @property {number} detail The text of a new state, the source of a link, or the target of a call.
 */

const ENTRY_LENGTH = 5;

export class Replay {
  /** @param {Solver} solver */
  constructor(solver) {
    this.solver = solver;
    this.flows = solver.flows;
    this.length = solver.steps.length / ENTRY_LENGTH;
    const never = () => new Int32Array(this.flows.label.length).fill(this.length);
    this.enabledAt = never();
    this.failedAt = never();
    /** @type {Map<number, number>} */
    this.reachedAt = new Map();
    /** @type {Map<number, number[]>} The entries that update each flow. */
    this.updates = new Map();
    /** @type {Map<number, number[]>} The entries that link each flow to another. */
    this.links = new Map();
    /** @type {Map<number, number[]>} The entries that give each call a target. */
    this.targets = new Map();
    /** @type {number[]} The entries that begin a step. The others only complete the one before. */
    this.steps = [];
    for (let index = 0; index < this.length; index++) this.#note(index);
  }

  /** @param {number} index */
  #note(index) {
    const entry = this.entry(index);
    const { effect, subject, detail } = entry;
    if (effect === "reach") this.reachedAt.set(subject, index);
    else if (effect === "enable") this.enabledAt[subject] = index;
    else if (effect === "fail") this.failedAt[subject] = index;
    else if (effect === "update") addTo(this.updates, subject, index);
    else if (effect === "link") addTo(this.links, detail, index);
    else if (effect === "call") addTo(this.targets, subject, index);
    // A flow outside all methods is enabled from when it is made.
    for (const flow of effect === "link" ? [subject, detail] : effect === "update" ? [subject] : []) {
      if (this.methodOf(flow) === NONE) this.enabledAt[flow] = Math.min(this.enabledAt[flow], index);
    }
    if (index === 0 || !this.#completes(entry, this.entry(index - 1))) this.steps.push(index);
  }

  /**
   * @param {Entry} entry
   * @param {Entry} before
   */
  #completes({ effect, subject, cause }, before) {
    if (effect === "enable") return this.role(subject) === "entry" && before.effect === "reach";
    if (effect === "update") return cause === NONE && before.effect === "enable" && before.subject === subject;
    return effect === "queue";
  }

  /**
   * @param {number} index
   * @returns {Entry}
   */
  entry(index) {
    const { steps, texts } = this.solver;
    const at = index * ENTRY_LENGTH;
    const [effect, rule] = [texts[steps[at]], texts[steps[at + 1]]];
    return { effect, rule, cause: steps[at + 2], subject: steps[at + 3], detail: steps[at + 4] };
  }

  /**
   * The time once the step that begins at an entry is complete.
   * @param {number} step
   */
  timeAfter(step) {
    return this.steps[lastUpTo(this.steps, step) + 1] ?? this.length;
  }

  /** @param {number} flow */
  label(flow) {
    return this.labelLines(flow).join(" ");
  }

  /** @param {number} flow */
  labelLines(flow) {
    return this.solver.texts[this.flows.label[flow]].split("\n");
  }

  /** @param {number} flow */
  role(flow) {
    return this.solver.texts[this.flows.role[flow]];
  }

  /** @param {number} flow */
  methodOf(flow) {
    return this.flows.method[flow] ?? NONE;
  }

  /**
   * @param {number} flow
   * @param {number} time
   */
  isEnabled(flow, time) {
    return this.enabledAt[flow] < time;
  }

  /**
   * Whether the flow passes values on, and enables the flows that it is the predicate of.
   * @param {number} flow
   * @param {number} time
   */
  isActive(flow, time) {
    return this.isEnabled(flow, time) && this.state(flow, time) !== "{}";
  }

  /**
   * @param {number} flow
   * @param {number} time
   */
  state(flow, time) {
    const updates = this.updates.get(flow) ?? [];
    const last = lastUpTo(updates, time - 1);
    return last < 0 ? "{}" : this.solver.texts[this.entry(updates[last]).detail];
  }

  /**
   * Whether a step gives its flow a state that the drawing shows, and that it did not have.
   * @param {number} step
   */
  changesState(step) {
    const flow = this.flowOf(step);
    return this.flows.showsState[flow] === 1 && this.state(flow, step) !== this.state(flow, this.timeAfter(step));
  }

  /**
   * The flow that a step is about. For a method that is reached, that is its entry.
   * @param {number} step
   */
  flowOf(step) {
    const { effect, subject, cause } = this.entry(step);
    if (effect === "reach") return this.entry(step + 1).effect === "enable" ? this.entry(step + 1).subject : cause;
    return effect === "instantiate" ? cause : subject;
  }

  /**
   * The other flow that takes part in a step.
   * @param {number} step
   */
  partnerOf(step) {
    const { effect, cause, detail } = this.entry(step);
    return effect === "link" ? detail : cause;
  }

  /**
   * The flows that wait, in the order in which the solver went on to visit them.
   * @param {number} time
   */
  worklist(time) {
    const waiting = new Set();
    const { steps, texts } = this.solver;
    const [queue, visit] = [texts.indexOf("queue"), texts.indexOf("visit")];
    for (let at = 0; at < time * ENTRY_LENGTH; at += ENTRY_LENGTH) {
      if (steps[at] === queue) waiting.add(steps[at + 3]);
      else if (steps[at] === visit) waiting.delete(steps[at + 3]);
    }
    const ordered = [];
    for (let at = time * ENTRY_LENGTH; at < steps.length && waiting.size > 0; at += ENTRY_LENGTH) {
      if (steps[at] === visit && waiting.delete(steps[at + 3])) ordered.push(steps[at + 3]);
    }
    return ordered;
  }
}
