// The call graph: of the whole application if it is small, or around the selected method.

import { Canvas, arrowEntry, boxEntry, drawBox } from "./canvas.js";
import { NONE, numbersOf, remembered } from "./data.js";
import { byId, fill, onClick, reveal, shape } from "./dom.js";
import { BOX_PADDING, CHARACTER_WIDTH } from "./flow-part.js";
import { laidOut } from "./layout.js";
import { curveAcross, curvesOf, extentOf } from "./routes.js";
import { briefName } from "./text.js";
import { explainOnHover } from "./tooltip.js";

/** @import { Analysis, Data } from "./data.js" */
/** @import { Box } from "./layout.js" */
/** @import { Workbench } from "./workbench.js" */

/** In the drawing of the whole application, one box stands for all of the library. */
const WHOLE_LIBRARY = NONE;
const COLUMN = { gap: 70, rowHeight: 38, boxHeight: 28 };

/** Beyond these the page shows one method's callers and callees at a time. */
const MOST_CALLS = { methods: 60, edges: 150 };

/** The application's calls under all analyses, so that nothing moves when another is chosen. Null if they are many. */
const wholeCallGraph = remembered((/** @type {Data} */ { analyses, methods, main }) => {
  const isOwn = (/** @type {number} */ method) => !methods[method].isLibrary;
  const own = analyses.flatMap(({ reachable, early }) => [...numbersOf(reachable), ...numbersOf(early)].filter(isOwn));
  const ids = new Set(own);
  if (ids.size > MOST_CALLS.methods) return null;
  /** @type {Map<string, { from: number, to: number }>} */
  const edges = new Map();
  for (const { calls } of analyses) {
    for (const caller of numbersOf(calls)) {
      const from = isOwn(caller) ? caller : WHOLE_LIBRARY;
      for (const to of numbersOf(calls[caller]).filter(isOwn)) {
        if (to === caller || (from === WHOLE_LIBRARY && to === main)) continue;
        edges.set(`${from} ${to}`, { from, to });
        ids.add(from).add(to);
      }
    }
  }
  if (edges.size > MOST_CALLS.edges) return null;
  const sizes = [...ids]
    .sort((one, other) => Number(other === main) - Number(one === main))
    .map((id) => {
      const label = id === WHOLE_LIBRARY ? "the library" : briefName(methods[id]);
      return { id, width: label.length * CHARACTER_WIDTH + BOX_PADDING, height: COLUMN.boxHeight };
    });
  return laidOut(sizes, [...edges.values()], { direction: "right", gap: COLUMN.gap });
});

/**
 * The selected method between its callers and its callees, under either analysis.
 * @param {Workbench} workbench
 */
function neighbourhood(workbench) {
  const { methods } = workbench.data;
  const { method } = workbench.state;
  const both = [workbench.analysis, workbench.rival ?? workbench.analysis];
  const column = (/** @type {(analysis: Analysis) => number[]} */ neighbours) =>
    [...new Set(both.flatMap(neighbours))].sort(
      (one, other) =>
        Number(methods[one].isLibrary) - Number(methods[other].isLibrary) ||
        methods[one].title.localeCompare(methods[other].title, "en"),
    );
  const callers = column((analysis) => workbench.callersUnder(analysis).get(method) ?? []);
  const callees = column((analysis) => numbersOf(analysis.calls[method]));
  const rows = Math.max(callers.length, callees.length, 1);
  let left = 0;
  const [before, [middle], after] = [callers, [method], callees].map((ids) => {
    const characters = ids.reduce((most, id) => Math.max(most, briefName(methods[id]).length), 0);
    const width = characters * CHARACTER_WIDTH + BOX_PADDING;
    const x = left + width / 2;
    if (ids.length > 0) left += width + COLUMN.gap;
    const y = (/** @type {number} */ row) => (row + (rows - ids.length + 1) / 2) * COLUMN.rowHeight;
    return ids.map((id, row) => ({ id, x, y: y(row), width, height: COLUMN.boxHeight }));
  });
  const calls = [...before.map((caller) => [caller, middle]), ...after.map((callee) => [middle, callee])];
  const edges = calls.map(([from, to]) => ({ from: from.id, to: to.id }));
  return { nodes: [...before, middle, ...after], edges, curves: calls.map(([from, to]) => curveAcross(from, to)) };
}

/**
 * The style of a call's edge; undefined if the analysis finds no such call.
 * @param {Workbench} workbench
 * @param {Analysis} analysis
 * @param {number} caller
 * @param {number} callee
 */
function callStyle(workbench, analysis, caller, callee) {
  const isLibrary = (/** @type {number} */ method) => workbench.data.methods[method].isLibrary;
  const from = caller === WHOLE_LIBRARY ? workbench.callersUnder(analysis).get(callee)?.find(isLibrary) : caller;
  return analysis.calls[from ?? NONE]?.[callee];
}

/**
 * @param {Workbench} workbench
 * @param {Box} box
 */
function methodBox(workbench, box) {
  if (box.id === WHOLE_LIBRARY) {
    const library = drawBox(box, true, () => {}, shape("text", {}, "the library"));
    library.setAttribute("class", "box method library");
    return library;
  }
  const { analysis, rival = analysis, data } = workbench;
  const method = data.methods[box.id];
  const [isLive, isLiveElsewhere] = [analysis, rival].map(({ reachable }) => box.id in reachable);
  const group = drawBox(
    box,
    method.isLibrary,
    () => workbench.chooseMethod(box.id),
    shape("text", {}, briefName(method)),
  );
  group.setAttribute("class", `box ${isLive ? "method" : analysis.early[box.id] ? "early" : "unreached"}`);
  group.classList.toggle("library", method.isLibrary);
  group.classList.toggle("differs", isLive !== isLiveElsewhere && !analysis.early[box.id]);
  group.dataset.id = String(box.id);
  const verdict = (/** @type {Analysis} */ { name, reachable, early }) =>
    `${box.id in reachable ? "Live" : early[box.id] ? "Run at build time" : "Dead"} under ${name}.`;
  explainOnHover(group, () => [`\`${method.title}\``, [...new Set([analysis, rival])].map(verdict).join(" ")]);
  return group;
}

/**
 * @param {Workbench} workbench
 * @param {{ from: number, to: number }} call
 * @param {string} curve
 */
function callArrow(workbench, { from, to }, curve) {
  const { analysis, rival = analysis } = workbench;
  const [style, otherStyle] = [analysis, rival].map((either) => callStyle(workbench, either, from, to));
  const path = shape("path", { class: `edge ${style ?? otherStyle ?? ""}`, d: curve });
  path.classList.toggle("idle", !style);
  path.classList.toggle("differs", !style !== !otherStyle);
  return path;
}

/** @param {Workbench} workbench */
export function startCallView(workbench) {
  const canvas = new Canvas("calls", "call-zoom", 0.55);
  let drawn = "";
  const draw = () => {
    const { state, rival } = workbench;
    if (state.view !== "calls") return;
    const callGraph = wholeCallGraph(workbench.data);
    const whole = state.extent === "near" ? null : callGraph;
    byId("toggle-whole").hidden = !callGraph;
    const wanted = [state.analysis, state.rival, whole ? "whole" : state.method].join();
    if (drawn !== wanted) {
      drawn = wanted;
      const { nodes, edges, curves } = whole
        ? { ...whole, curves: curvesOf(whole, "right") }
        : neighbourhood(workbench);
      const arrows = curves.map((curve, index) => callArrow(workbench, edges[index], curve));
      const picture = shape("g", {});
      fill(picture, [...arrows, ...nodes.map((box) => methodBox(workbench, box))]);
      canvas.show(picture, extentOf(whole ?? { nodes, edges: [] }));
    }
    const boxes = [...canvas.scroller.querySelectorAll("g")];
    const lit = boxes.filter((box) => box.classList.toggle("selected", box.dataset.id === String(state.method)));
    reveal(canvas.scroller, lit[0]);
    byId("toggle-whole").ariaPressed = String(whole !== null);
    fill(byId("call-legend"), [
      arrowEntry("solid", "one target"),
      arrowEntry("dashed", "one of several"),
      arrowEntry("dotted", "initialiser"),
      ...(whole ? [] : [boxEntry("method library", "library")]),
      ...(canvas.scroller.querySelector(".early") ? [boxEntry("early", "ran at build time")] : []),
      ...(rival ? [boxEntry("unreached differs", `only in ${rival.name}`)] : []),
      ...(rival ? [boxEntry("method differs", `not in ${rival.name}`)] : []),
    ]);
  };
  workbench.watch(["analysis", "rival", "method", "view", "extent"], draw);
  onClick("toggle-whole", () => workbench.toggleExtent(byId("toggle-whole")));
  return canvas;
}
