// A plain sentence for each step of the solver's record.

import { NONE } from "./data.js";
import { briefName, fitted } from "./text.js";

/** @import { Data } from "./data.js" */
/** @import { Replay } from "./replay.js" */

const STATE_CHARACTERS = 48;

/**
 * A flow's label. An entry is not drawn, and so is named after its method.
 * @param {Data} data
 * @param {Replay} replay
 * @param {number} flow
 */
export function flowName(data, replay, flow) {
  if (replay.role(flow) !== "entry") return replay.label(flow);
  return `entry of ${briefName(data.methods[replay.methodOf(flow)])}`;
}

/**
 * @param {Data} data
 * @param {Replay} replay
 * @param {number} step
 */
export function sentenceFor(data, replay, step) {
  const { effect, rule, cause, subject, detail } = replay.entry(step);
  const time = replay.timeAfter(step);
  const home = replay.methodOf(replay.flowOf(step));
  const method = (/** @type {number} */ id) => `\`${briefName(data.methods[id])}\``;
  const state = (/** @type {number} */ flow) => `\`${fitted(replay.state(flow, time), STATE_CHARACTERS)}\``;
  const name = (/** @type {number} */ flow) => {
    const owner = replay.methodOf(flow);
    if (replay.role(flow) === "entry") return `the entry of ${method(owner)}`;
    return `\`${replay.label(flow)}\`${owner === home || owner === NONE ? "" : ` in ${method(owner)}`}`;
  };
  const hasValue = (/** @type {number} */ flow) => replay.flows.showsState[flow] === 1;

  const reach = () => {
    if (rule === "Root") return `Execution begins in ${method(subject)}, so its flows are built.`;
    const reason = rule === "Hook" ? "needs it in the runtime" : rule === "Invoke" ? "calls it" : "runs it";
    return `${method(subject)} becomes reachable, as ${name(cause)} ${reason}. Its flows are built.`;
  };

  const enable = () => {
    const holds = hasValue(subject) && replay.isActive(subject, time) ? ` It holds ${state(subject)}.` : "";
    if (cause === NONE) return `${name(subject)} is enabled.${holds}`;
    if (rule === "Copies") return `${name(subject)} is enabled, as one of its copies is.`;
    if (rule !== "Predicate") return `${name(subject)} is enabled, by ${name(cause)}.${holds}`;
    if (replay.role(cause) === "entry") return `${name(subject)} is enabled, as its method is reachable.${holds}`;
    const reason = replay.role(cause) === "call" ? "can return" : hasValue(cause) ? "is not empty" : "is reached";
    return `${name(subject)} is enabled, as its predicate ${name(cause)} ${reason}.${holds}`;
  };

  const update = () => {
    const [flow, now] = [name(subject), state(subject)];
    if (rule === "Saturation") return `${flow} has too many types, and saturates: it stands for ${now} from now on.`;
    if (rule === "Snapshot") return `${flow} holds ${now}, which an initialiser left there at build time.`;
    if (rule === "Default") return `${flow} starts with its default value, and so holds ${now}.`;
    if (!hasValue(subject) && replay.role(subject) === "call") return `${flow} can return.`;
    if (!hasValue(subject) && replay.role(subject) === "return") return `The method can return through ${flow}.`;
    if (rule === "Evaluate") return `${flow} holds ${now}, as a call was run on its known arguments.`;
    if (rule === "Compute") return `${flow} computes ${now} from its operands.`;
    if (rule === "Copies") return `${flow} joins what its copies hold, and now holds ${now}.`;
    if (cause === NONE || rule === "Source") return `${flow} holds ${now}.`;
    if (rule === "Cond" || rule === "TypeCheck") return `${flow} lets ${now} through from ${name(cause)}.`;
    if (rule === "Invoke") return `${flow} gets a receiver from ${name(cause)}, and now holds ${now}.`;
    if (rule === "Root" || rule === "Hook") return `${flow} is passed ${now} by the runtime.`;
    if (rule !== "Propagate") return `${flow} now holds ${now}, because of ${name(cause)}.`;
    const waits = replay.isEnabled(subject, time) ? "" : " It is disabled, and passes nothing on.";
    return `A value flows from ${name(cause)} to ${flow}, which now holds ${now}.${waits}`;
  };

  const link = () => {
    const ends = `a use edge now leads from ${name(detail)} to ${name(subject)}`;
    if (rule === "Load") return `The load is linked to what it reads: ${ends}.`;
    if (rule === "Store") return `The store is linked to what it writes: ${ends}.`;
    if (rule === "Invoke") return `${subject === cause ? "The result" : "An argument"} is linked: ${ends}.`;
    if (rule === "Saturation") return `The state has saturated, so ${ends}.`;
    if (rule === "Throw") return `An exception can pass this way, so ${ends}.`;
    if (rule === "Copies") return `${name(subject)} is linked to one of its copies.`;
    if (["Source", "Root", "Hook"].includes(rule)) return `Any instance can arrive here, so ${ends}.`;
    return `By this rule, ${ends}.`;
  };

  /** @type {Record<string, () => string>} */
  const wordings = {
    reach,
    enable,
    update,
    link,
    instantiate: () => `\`${replay.solver.texts[subject]}\` is instantiated for the first time, by ${name(cause)}.`,
    call: () => {
      const receiver = cause === NONE ? "" : `, as its receiver holds ${state(cause)}`;
      return `${name(subject)} can run ${method(detail)}${receiver}.`;
    },
    fail: () => `${name(subject)} can fail${cause === NONE ? "" : ` for ${state(cause)}`}, so it stays.`,
    visit: () => {
      const holding = hasValue(subject) ? ` with ${state(subject)}` : "";
      return `${name(subject)} leaves the worklist${holding}, and its edges are followed.`;
    },
  };
  const where = replay.flows.isCopy[replay.flowOf(step)] && effect !== "reach" ? `In a copy of ${method(home)}: ` : "";
  return where + wordings[effect]().replace(/^the/, "The");
}
