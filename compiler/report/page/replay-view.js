// The replay's controls, its sentence and its worklist.

import { NONE, lastUpTo, numbersOf } from "./data.js";
import { button, byId, element, fill, onClick, prose, typed } from "./dom.js";
import { flowName, sentenceFor } from "./sentences.js";
import { BEFORE_START, FIXED_POINT } from "./workbench.js";
import { counted, grouped } from "./text.js";

/** @import { Replay } from "./replay.js" */
/** @import { Workbench } from "./workbench.js" */

const MILLISECONDS_A_STEP = 900;
const WORKLIST_ITEMS = 12;

export class Player {
  /** The steps that are not folded away, from `BEFORE_START` to `FIXED_POINT`. */
  #stops = [BEFORE_START, FIXED_POINT];
  #timer = 0;
  #slider = typed("slider", HTMLInputElement);
  #scope = typed("scope", HTMLSelectElement);

  /** @param {Workbench} workbench */
  constructor(workbench) {
    this.workbench = workbench;
    workbench.watch(["analysis"], () => {
      this.pause();
      this.#findStops();
    });
    workbench.watch(["method", "companion"], () => this.#scope.value === "drawn" && this.#findStops());
    workbench.watch(["step"], () => this.#narrate());
    workbench.watch(["view"], () => this.pause());
    this.#scope.addEventListener("change", () => this.#findStops());
    this.#slider.addEventListener("input", () => this.jump(this.#stops[this.#slider.valueAsNumber]));
    onClick("to-start", () => this.jump(BEFORE_START));
    onClick("back", () => this.back());
    onClick("play", () => this.toggle());
    onClick("forward", () => this.forward());
    onClick("to-end", () => this.jump(FIXED_POINT));
  }

  forward() {
    this.jump(this.#next());
  }

  back() {
    const { step } = this.workbench.state;
    this.jump(this.#stops[Math.max(0, lastUpTo(this.#stops, Math.min(step - 1, Number.MAX_SAFE_INTEGER)))]);
  }

  /** @param {number} step */
  jump(step) {
    this.pause();
    this.#go(step);
  }

  toggle() {
    if (this.#timer || !this.workbench.replay) return this.pause();
    this.#go(this.workbench.state.step === FIXED_POINT ? BEFORE_START : this.#next());
    byId("play").textContent = "Pause";
    this.#timer = window.setInterval(() => {
      this.#go(this.#next());
      if (this.workbench.state.step === FIXED_POINT) this.pause();
    }, MILLISECONDS_A_STEP);
  }

  pause() {
    clearInterval(this.#timer);
    this.#timer = 0;
    byId("play").textContent = "Play";
  }

  #next() {
    return this.#stops[lastUpTo(this.#stops, this.workbench.state.step) + 1] ?? FIXED_POINT;
  }

  /**
   * The other views follow the step.
   * @param {number} step
   */
  #go(step) {
    const { workbench } = this;
    const { replay, state } = workbench;
    if (!replay) return;
    if (step === BEFORE_START || step === FIXED_POINT) {
      return workbench.change({ step, focus: { file: state.focus.file, line: state.focus.line } });
    }
    const flow = replay.flowOf(step);
    const involved = this.#methodsOf(replay, step);
    const [method = state.method, partner] = involved.filter((id) => this.#isInScope(id));
    const isOwn = replay.methodOf(flow) === method;
    const shown = isOwn || involved.length === 0 ? flow : replay.partnerOf(step);
    const details = { flow: replay.methodOf(flow) === NONE ? flow : shown, ssaLine: replay.flows.line[shown] ?? NONE };
    const subject = method === state.method ? state.subject : { method };
    workbench.change({
      step,
      subject,
      ...workbench.pairWith(method, partner),
      ...workbench.focusOn(replay.flows.place[shown], details),
    });
  }

  /**
   * The method that a step happens in, and then the one that caused it.
   * @param {Replay} replay
   * @param {number} step
   */
  #methodsOf(replay, step) {
    return [replay.flowOf(step), replay.partnerOf(step)]
      .map((flow) => replay.methodOf(flow))
      .filter((id) => id !== NONE);
  }

  /** @param {number} method */
  #isInScope(method) {
    const { data, state } = this.workbench;
    if (this.#scope.value === "drawn") return method === state.method || method === state.companion;
    return this.#scope.value === "all" || !data.methods[method].isLibrary;
  }

  /**
   * @param {Replay} replay
   * @param {number} flow
   */
  #isLibrarys(replay, flow) {
    const { methods, files } = this.workbench.data;
    const [method, place] = [replay.methodOf(flow), replay.flows.place[flow]];
    return method === NONE ? !place || files[place[0]].isLibrary : methods[method].isLibrary;
  }

  #findStops() {
    const { replay } = this.workbench;
    byId("replay").hidden = !replay;
    if (!replay) return;
    const isShown = (/** @type {number} */ step) => {
      const [method] = this.#methodsOf(replay, step);
      if (method !== undefined) return this.#isInScope(method);
      if (this.#scope.value === "all") return true;
      return this.#scope.value === "application" && !this.#isLibrarys(replay, replay.flowOf(step));
    };
    this.#stops = [BEFORE_START].concat(replay.steps.filter(isShown), FIXED_POINT);
    this.#slider.max = String(this.#stops.length - 1);
    this.#narrate();
  }

  #narrate() {
    const { data, analysis, replay, state, time } = this.workbench;
    if (!replay) return;
    const position = lastUpTo(this.#stops, state.step);
    this.#slider.value = String(position);
    byId("counter").textContent = `${grouped(position)} / ${grouped(this.#stops.length - 1)}`;
    const tell = (/** @type {string} */ rule, /** @type {string} */ sentence, aside = "") => {
      byId("rule").textContent = rule;
      fill(byId("sentence"), [...prose(sentence), element("span", "quiet", aside)]);
    };
    if (state.step === BEFORE_START) {
      tell("Start", "Nothing is reachable yet: every flow is disabled, and every state is empty.");
    } else if (state.step === FIXED_POINT) {
      const reached = numbersOf(analysis.reachable);
      const own = reached.filter((method) => !data.methods[method].isLibrary).length;
      const total = `${counted(own, "method")} of the application, and ${grouped(reached.length - own)} of the library`;
      tell("Fixed point", `The worklist is empty, so nothing can change any more. ${analysis.name} reaches ${total}.`);
    } else {
      const before = this.#stops[lastUpTo(this.#stops, state.step - 1)];
      const folded = lastUpTo(replay.steps, state.step) - lastUpTo(replay.steps, before) - 1;
      const where = this.#scope.value === "drawn" ? "elsewhere" : "in the library";
      const aside = folded > 0 ? ` (After ${counted(folded, "step")} ${where}.)` : "";
      tell(replay.entry(state.step).rule, sentenceFor(data, replay, state.step), aside);
    }
    fill(byId("worklist"), this.#worklistItems(replay, replay.worklist(time)));
  }

  /**
   * @param {Replay} replay
   * @param {number[]} flows
   */
  #worklistItems(replay, flows) {
    const { workbench } = this;
    const listed = flows.filter((flow) => this.#scope.value === "all" || !this.#isLibrarys(replay, flow));
    const items = listed.slice(0, WORKLIST_ITEMS).map((flow) => {
      const method = replay.flows.method[flow] ?? workbench.state.method;
      const choose = () =>
        workbench.chooseCode(method, replay.flows.place[flow], { flow, ssaLine: replay.flows.line[flow] ?? NONE });
      return element("li", "", button("", choose, flowName(workbench.data, replay, flow)));
    });
    const folded = flows.length > listed.length ? `, ${grouped(flows.length - listed.length)} in the library` : "";
    byId("waiting").textContent = flows.length > 0 ? `${grouped(flows.length)} waiting${folded}` : "empty";
    return items;
  }
}
