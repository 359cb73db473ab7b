// The replay's controls and its sentence. A script gives the steps, of the flows or of the points-to graph.

import { lastUpTo } from "./data.js";
import { byId, element, fill, onClick, prose, typed } from "./dom.js";
import { flowScript } from "./flow-script.js";
import { pointsToScript } from "./points-to-script.js";
import { grouped } from "./text.js";
import { BEFORE_START, FIXED_POINT } from "./workbench.js";

/** @import { State, Workbench } from "./workbench.js" */

/**
 * @typedef {object} Script
 * @property {number[]} steps Those that the replay stops at.
 * @property {(step: number) => Partial<State>} follow What the other views show at a step.
 * @property {(step: number) => { rule: string, sentence: string, aside?: string }} narrate
 */

const MILLISECONDS_A_STEP = 1100;

export class Player {
  /** @type {Script | undefined} */
  #script;
  /** The script's steps, between `BEFORE_START` and `FIXED_POINT`. */
  #stops = [BEFORE_START, FIXED_POINT];
  #timer = 0;
  #slider = typed("slider", HTMLInputElement);

  /** @param {Workbench} workbench */
  constructor(workbench) {
    this.workbench = workbench;
    const scope = typed("scope", HTMLSelectElement);
    workbench.watch(["analysis", "view"], () => this.pause());
    workbench.watch(["analysis", "view", "scope"], () => this.#chooseScript());
    workbench.watch(["method", "companion"], () => workbench.state.scope === "drawn" && this.#chooseScript());
    workbench.watch(["step"], () => this.#narrate());
    workbench.watch(["scope"], () => (scope.value = workbench.state.scope));
    scope.addEventListener("change", () => workbench.change({ scope: scope.value }));
    this.#slider.addEventListener("input", () => this.jump(this.#stops[this.#slider.valueAsNumber]));
    onClick("to-start", () => this.jump(BEFORE_START));
    onClick("back", () => this.back());
    onClick("play", () => this.toggle());
    onClick("forward", () => this.forward());
    onClick("to-end", () => this.jump(FIXED_POINT));
  }

  /** Whether the view has a replay. */
  get isShown() {
    return this.#script !== undefined;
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
    if (this.#timer || !this.#script) return this.pause();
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
    if (!this.#script) return;
    const { file, line } = this.workbench.state.focus;
    const isAnEnd = step === BEFORE_START || step === FIXED_POINT;
    this.workbench.change({ step, ...(isAnEnd ? { focus: { file, line } } : this.#script.follow(step)) });
  }

  #chooseScript() {
    const { workbench } = this;
    const { view } = workbench.state;
    const replay = view === "flows" ? workbench.replay : undefined;
    const graph = view === "points-to" ? workbench.pointsTo : undefined;
    this.#script = replay
      ? flowScript(workbench, replay)
      : graph?.hasReplay
        ? pointsToScript(workbench, graph)
        : undefined;
    byId("replay").hidden = !this.#script;
    this.#stops = [BEFORE_START].concat(this.#script?.steps ?? [], FIXED_POINT);
    this.#slider.max = String(this.#stops.length - 1);
    this.#narrate();
  }

  #narrate() {
    if (!this.#script) return;
    const { step } = this.workbench.state;
    const position = lastUpTo(this.#stops, step);
    this.#slider.value = String(position);
    byId("counter").textContent = `${grouped(position)} / ${grouped(this.#stops.length - 1)}`;
    const { rule, sentence, aside = "" } = this.#script.narrate(step);
    byId("rule").textContent = rule;
    fill(byId("sentence"), [...prose(sentence), element("span", "quiet", aside)]);
  }
}
