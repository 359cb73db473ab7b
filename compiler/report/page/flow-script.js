// The replay of a value propagation graph: which steps it stops at, what follows them, and the worklist.

import { NONE, lastUpTo, numbersOf } from "./data.js";
import { button, byId, element, fill } from "./dom.js";
import { flowName, sentenceFor } from "./sentences.js";
import { counted, grouped } from "./text.js";
import { BEFORE_START, FIXED_POINT } from "./workbench.js";

/** @import { Replay } from "./replay.js" */
/** @import { Script } from "./replay-view.js" */
/** @import { Workbench } from "./workbench.js" */

const WORKLIST_ITEMS = 12;
/** @type {Record<string, string>} Where the steps are that a scope leaves out. */
const FOLDED_STEPS = { changes: "in between", drawn: "elsewhere", application: "in the library" };

/**
 * @param {Workbench} workbench
 * @param {Replay} replay
 * @returns {Script}
 */
export function flowScript(workbench, replay) {
  const { data, analysis, companion } = workbench;
  const { scope, method: selected } = workbench.state;

  /** The method that a step happens in, and then the one that caused it. */
  const methodsOf = (/** @type {number} */ step) =>
    [replay.flowOf(step), replay.partnerOf(step)].map((flow) => replay.methodOf(flow)).filter((id) => id !== NONE);
  const isInScope = (/** @type {number} */ method) =>
    scope === "drawn"
      ? method === selected || method === companion
      : scope === "all" || !data.methods[method].isLibrary;
  const isLibrarys = (/** @type {number} */ flow) => {
    const [method, place] = [replay.methodOf(flow), replay.flows.place[flow]];
    return method === NONE ? !place || data.files[place[0]].isLibrary : data.methods[method].isLibrary;
  };
  const isShown = (/** @type {number} */ step) => {
    if (scope === "changes") return !isLibrarys(replay.flowOf(step)) && replay.changesState(step);
    const [method] = methodsOf(step);
    if (method !== undefined) return isInScope(method);
    return scope === "all" || (scope === "application" && !isLibrarys(replay.flowOf(step)));
  };
  const steps = replay.steps.filter(isShown);

  const listWaiting = () => {
    const flows = replay.worklist(workbench.time);
    const listed = flows.filter((flow) => scope === "all" || !isLibrarys(flow));
    const items = listed.slice(0, WORKLIST_ITEMS).map((flow) => {
      const method = replay.flows.method[flow] ?? workbench.state.method;
      const choose = () => workbench.chooseFlow(method, flow);
      return element("li", "", button("", choose, flowName(data, replay, flow)));
    });
    const folded = flows.length > listed.length ? `, ${grouped(flows.length - listed.length)} in the library` : "";
    byId("waiting").textContent = flows.length > 0 ? `${grouped(flows.length)} waiting${folded}` : "empty";
    fill(byId("worklist"), items);
  };

  return {
    steps,

    follow(step) {
      const { state } = workbench;
      const flow = replay.flowOf(step);
      const involved = methodsOf(step);
      const [method = state.method, partner] = involved.filter(isInScope);
      const shown = replay.methodOf(flow) === method || involved.length === 0 ? flow : replay.partnerOf(step);
      const details = {
        flow: replay.methodOf(flow) === NONE ? flow : shown,
        ssaLine: replay.flows.line[shown] ?? NONE,
      };
      return {
        subject: method === state.method ? state.subject : { method },
        ...workbench.pairWith(method, partner),
        ...workbench.focusOn(replay.flows.place[shown], details),
      };
    },

    narrate(step) {
      listWaiting();
      if (step === BEFORE_START) {
        return {
          rule: "Start",
          sentence: "Nothing is reachable yet: every flow is disabled, and every state is empty.",
        };
      }
      if (step === FIXED_POINT) {
        const reached = numbersOf(analysis.reachable);
        const own = reached.filter((method) => !data.methods[method].isLibrary).length;
        const others = grouped(reached.length - own);
        const total = `${counted(own, "method")} of the application, and ${others} of the library`;
        const sentence = `The worklist is empty, so nothing can change any more. ${analysis.name} reaches ${total}.`;
        return { rule: "Fixed point", sentence };
      }
      const before = steps[lastUpTo(steps, step - 1)] ?? BEFORE_START;
      const folded = lastUpTo(replay.steps, step) - lastUpTo(replay.steps, before) - 1;
      const aside = folded > 0 ? ` (After ${counted(folded, "step")} ${FOLDED_STEPS[scope]}.)` : "";
      return { rule: replay.entry(step).rule, sentence: sentenceFor(data, replay, step), aside };
    },
  };
}
