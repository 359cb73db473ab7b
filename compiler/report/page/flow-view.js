// The view of the flows: which methods are drawn, and how much of each.

import { Canvas, arrowEntry, boxEntry } from "./canvas.js";
import { NONE, numbersOf } from "./data.js";
import { button, byId, element, fill, onClick, prose, reveal, typed } from "./dom.js";
import { drawingOf, flowsAround, isSmall } from "./flow-part.js";
import { FlowPicture, flowsInFocus } from "./flow-picture.js";
import { briefName } from "./text.js";
import { BEFORE_START, FIXED_POINT } from "./workbench.js";

/** @import { Graph } from "./data.js" */
/** @import { FlowDrawing } from "./flow-picture.js" */
/** @import { Replay } from "./replay.js" */
/** @import { Workbench } from "./workbench.js" */

/** A layout takes more than linear time, and nobody can read a larger one. */
const MOST_FLOWS_DRAWN = 600;

/**
 * All of a small method, or else the flows around the selection. What was drawn before stays as long as the selection
 * is well within it or, during the replay, anywhere in it.
 * @param {Workbench} workbench
 * @param {Replay} replay
 * @param {number} method
 * @param {Graph} graph
 * @param {FlowDrawing | undefined} before
 */
function partOf(workbench, replay, method, graph, before) {
  const { extent, step } = workbench.state;
  const [flows] = graph;
  const isWhole = isSmall(graph) || (extent === "whole" && flows.length <= MOST_FLOWS_DRAWN);
  if (isWhole) return workbench.drawingUnder(replay)(graph);
  const isStep = step !== BEFORE_START && step !== FIXED_POINT;
  const partners = isStep ? flows.filter((flow) => flow === replay.partnerOf(step)) : [];
  const seeds = [...flowsInFocus(workbench, replay, method, flows), ...partners];
  const isServed = (/** @type {number} */ flow) =>
    before?.nodes.some(({ id }) => id === flow) && (isStep || !before.cut.has(flow));
  if (before && before.nodes.length < flows.length && seeds.every(isServed)) return before;
  return drawingOf(replay, graph, flowsAround(graph, seeds.length > 0 ? seeds : flows.slice(0, 4)));
}

/**
 * Says why a method has no drawing, and offers an analysis that has one.
 * @param {Workbench} workbench
 */
function withoutDrawing(workbench) {
  const { data, analysis, replay, state } = workbench;
  const name = `\`${briefName(data.methods[state.method])}\``;
  const reason = () => {
    if (!analysis.hasFlows) return `${analysis.name} builds no value propagation graph, so it has no flows.`;
    if (!replay) return "This program has too many flows for a page. `skipflow dump --stage pvpg` prints them.";
    if (analysis.early[state.method]) return `${name} ran at build time, so ${analysis.name} builds no flows for it.`;
    if (!analysis.reachable[state.method])
      return `${analysis.name} never reaches ${name}, so it builds no flows for it.`;
    return `${analysis.name} needs no flows for ${name}.`;
  };
  const other = data.analyses.findLastIndex(({ solver }) => solver?.drawings[state.method]);
  const offer =
    other < 0 ? [] : [button("", () => workbench.chooseAnalysis(other), `Show under ${data.analyses[other].name}`)];
  return [element("p", "", ...prose(reason())), ...offer];
}

/**
 * The callers and callees that can be drawn beside the selected method.
 * @param {Workbench} workbench
 */
function companionOptions(workbench) {
  const { data, analysis, state, companion } = workbench;
  const neighbours = [
    ...numbersOf(analysis.calls[state.method]),
    ...(workbench.callersUnder(analysis).get(state.method) ?? []),
  ];
  const methods = [...new Set([...neighbours, companion])];
  const drawn = methods.filter((method) => method !== state.method && method in (analysis.solver?.drawings ?? {}));
  drawn.sort((one, other) => Number(data.methods[one].isLibrary) - Number(data.methods[other].isLibrary));
  const options = drawn.map((id) => new Option(data.methods[id].title, String(id), false, id === companion));
  return [new Option("nothing", String(NONE)), ...options];
}

/** @param {Workbench} workbench */
export function startFlowView(workbench) {
  const [canvas, chooser] = [new Canvas("flows", "flow-zoom"), typed("companion", HTMLSelectElement)];
  /** @type {FlowPicture | undefined} */
  let picture;
  /** @type {{ method: number, drawing: FlowDrawing }[]} */
  let drawn = [];
  workbench.watch(["analysis", "method", "companion", "view"], () => {
    if (workbench.state.view === "flows") fill(chooser, companionOptions(workbench));
  });
  workbench.watch(["analysis", "method", "companion", "focus", "step", "view", "extent"], () => {
    const { analysis, state } = workbench;
    if (state.view !== "flows") return;
    const { replay } = workbench;
    const own = replay?.solver.drawings[state.method];
    byId("toggle-whole-method").hidden = !own || isSmall(own) || own[0].length > MOST_FLOWS_DRAWN;
    byId("toggle-whole-method").ariaPressed = String(state.extent === "whole");
    if (!replay || !own) {
      [picture, drawn] = [undefined, []];
      return canvas.showMessage(...withoutDrawing(workbench));
    }
    // The caller stands on the left, whichever of the two is selected.
    const [low, high] = [state.method, workbench.companion].sort((one, other) => one - other);
    const parts = (analysis.calls[high]?.[low] ? [high, low] : [low, high]).flatMap((method) => {
      const graph = replay.solver.drawings[method];
      const before = picture?.replay === replay ? drawn.find((part) => part.method === method)?.drawing : undefined;
      return graph ? [{ method, drawing: partOf(workbench, replay, method, graph, before) }] : [];
    });
    if (parts.length !== drawn.length || parts.some(({ drawing }, index) => drawing !== drawn[index].drawing)) {
      [picture, drawn] = [new FlowPicture(workbench, replay, parts), parts];
      canvas.show(picture.root, picture.size, picture.middleOfTop(state.method));
    }
    reveal(canvas.scroller, picture?.update());
  });
  chooser.addEventListener("change", () => workbench.change({ companion: Number(chooser.value) }));
  onClick("toggle-whole-method", () => workbench.toggleExtent(byId("toggle-whole-method")));
  byId("flow-legend").append(
    arrowEntry("use", "use"),
    arrowEntry("predicate", "predicate"),
    arrowEntry("observe", "observe"),
    arrowEntry("dispatch", "receiver"),
    boxEntry("enabled filled", "enabled"),
    boxEntry("enabled", "enabled, empty"),
    boxEntry("", "disabled"),
  );
  return canvas;
}
