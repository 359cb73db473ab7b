// The points-to graph of one analysis, or of two side by side.

import { Canvas } from "./canvas.js";
import { NONE, remembered } from "./data.js";
import { button, byId, element, fill, legendEntry, onClick, prose, reveal, shape } from "./dom.js";
import { CHARACTER_WIDTH } from "./flow-part.js";
import { fitsWhole, graphAround, wholeGraph } from "./points-to-part.js";
import { PointsToPicture } from "./points-to-picture.js";
import { briefName, counted } from "./text.js";
import { FIXED_POINT } from "./workbench.js";

/** @import { PointsTo } from "./points-to.js" */
/** @import { Workbench } from "./workbench.js" */

const PANEL = { padding: 18, heading: 62, gap: 20 };
const NO_CHOICE = { set: NONE, object: NONE };

/**
 * Says why there is no graph, and offers an analysis that has one.
 * @param {Workbench} workbench
 */
function withoutGraph(workbench) {
  const { name, hasObjects } = workbench.analysis;
  const { analyses } = workbench.data;
  const other = analyses.findLastIndex(({ hasObjects }) => hasObjects);
  if (hasObjects) {
    const reason = `The graph of ${name} is too large for a page. \`skipflow points-to --method\` prints a part of it.`;
    return [element("p", "", ...prose(reason))];
  }
  const reason = `${name} does not tell objects apart by where they are made, so it has no points-to graph.`;
  if (other < 0) return [element("p", "", ...prose(`${reason} Try \`--analysis andersen,1-obj\`.`))];
  return [
    element("p", "", reason),
    button("", () => workbench.chooseAnalysis(other), `Show under ${analyses[other].name}`),
  ];
}

/** The edges of one graph that another lacks. */
const surplus = remembered((/** @type {PointsTo} */ graph) =>
  remembered((/** @type {PointsTo} */ rival) =>
    graph.members.reduce(
      (sum, members, set) => sum + [...members.keys()].filter((id) => graph.isLackedBy(rival, set, id)).length,
      0,
    ),
  ),
);

/**
 * Puts each picture in a titled panel: in a row, or in a column if they can then be shown larger.
 * @param {{ picture: PointsToPicture, title: string, note: string, isActive: boolean }[]} panels
 * @param {HTMLElement} room
 */
function arranged(panels, room) {
  const sizes = panels.map(({ picture: { size }, note }) => ({
    width: Math.max(size.width, note.length * CHARACTER_WIDTH * 0.86) + 2 * PANEL.padding,
    height: size.height + PANEL.heading + PANEL.padding,
  }));
  const [most, sum] = [Math.max, (/** @type {number[]} */ ...all) => all[0] + PANEL.gap + all[1]];
  const [widths, heights] = [sizes.map(({ width }) => width), sizes.map(({ height }) => height)];
  const row = { width: sum(...widths), height: most(...heights) };
  const column = { width: most(...widths), height: sum(...heights) };
  const scale = (/** @type {typeof row} */ { width, height }) =>
    Math.min(room.offsetWidth / width, room.offsetHeight / height);
  const isRow = scale(row) * 1.25 >= scale(column) && room.offsetWidth / row.width >= 0.45;
  const root = shape("g", {});
  for (const [index, { picture, title, note, isActive }] of panels.entries()) {
    const [x, y] = isRow ? [index * (widths[0] + PANEL.gap), 0] : [0, index * (heights[0] + PANEL.gap)];
    const [width, height] = isRow ? [widths[index], row.height] : [column.width, heights[index]];
    picture.root.setAttribute("transform", `translate(${PANEL.padding},${PANEL.heading})`);
    root.append(
      shape(
        "g",
        { class: `panel${isActive ? " active" : ""}`, transform: `translate(${x},${y})`, "data-analysis": title },
        shape("rect", { width, height, rx: 12 }),
        shape("text", { class: "title", x: PANEL.padding, y: 26 }, title),
        shape("text", { class: "note", x: PANEL.padding, y: 45 }, note),
        picture.root,
      ),
    );
  }
  return { root, size: isRow ? row : column };
}

/**
 * @param {PointsTo} graph
 * @param {boolean} isCompared
 * @param {boolean} isWhole
 */
function pointsToLegend(graph, isCompared, isWhole) {
  const swatch = (/** @type {string} */ classes) => element("span", `swatch ${classes}`);
  const arrow = (/** @type {string} */ classes, /** @type {string} */ meaning) => {
    const [line, tip] = [
      shape("path", { class: "line", d: "M0,7 H26" }),
      shape("path", { class: "tip", d: "M34,7 l-9,-4.5 v9 z" }),
    ];
    return legendEntry(
      shape("svg", { viewBox: "0 0 35 14" }, shape("g", { class: `pointer ${classes}` }, line, tip)),
      meaning,
    );
  };
  return [
    legendEntry(swatch("of-frame"), graph.hasReplay ? "method [context]" : "method"),
    legendEntry(swatch("of-object hue-0"), "object@line"),
    arrow(isCompared ? "hue-library" : "hue-0", "can point to"),
    ...(isCompared ? [arrow("differs", "only under this analysis")] : []),
    ...(isWhole ? [] : [legendEntry(element("code", "", "+3"), "more objects: click the row")]),
    ...(graph.hasReplay ? [] : ["Variables only: there is no trace of this analysis."]),
  ];
}

/** @param {Workbench} workbench */
export function startPointsToView(workbench) {
  const canvas = new Canvas("points-to", "points-to-zoom", 0.5);
  const hues = new Map();
  /** @type {PointsToPicture[]} */
  let pictures = [];
  let drawn = "";
  const draw = () => {
    const { state, pointsTo: graph, data } = workbench;
    if (state.view !== "points-to") return;
    const rival = workbench.rival && workbench.pointsToUnder(workbench.rival);
    const other = state.isSideBySide ? rival : undefined;
    byId("toggle-pair").hidden = !graph || !rival;
    byId("toggle-pair").ariaPressed = String(other !== undefined);
    if (!graph) {
      [pictures, drawn] = [[], ""];
      byId("toggle-whole-graph").hidden = true;
      fill(byId("points-to-legend"), []);
      return canvas.showMessage(...withoutGraph(workbench));
    }
    const own = "set" in state.subject ? state.subject : NO_CHOICE;
    const sides = [{ index: state.analysis, graph, rival: other, choice: own, step: state.step }];
    if (other) {
      sides.push({
        index: state.rival,
        graph: other,
        rival: graph,
        choice: other.counterpartOf(graph, own),
        step: FIXED_POINT,
      });
    }
    sides.sort((one, other) => one.index - other.index);
    const fits = (/** @type {boolean} */ isAsked) => sides.every((side) => fitsWhole(side.graph, isAsked));
    const isWhole = state.extent !== "near" && fits(state.extent === "whole");
    byId("toggle-whole-graph").hidden = !fits(true);
    byId("toggle-whole-graph").ariaPressed = String(isWhole);
    fill(byId("points-to-legend"), pointsToLegend(graph, other !== undefined, isWhole));

    const excerpts = sides.map((side) =>
      isWhole ? wholeGraph(side.graph) : graphAround(side.graph, side.rival, state.method, side.choice),
    );
    const contents = excerpts.map((excerpt) => excerpt.map(({ card, rows }) => [card.id, rows]));
    const wanted = JSON.stringify([state.analysis, other && state.rival, contents]);
    if (excerpts.every((excerpt) => excerpt.length === 0)) {
      [pictures, drawn] = [[], ""];
      const name = `\`${briefName(data.methods[state.method])}\``;
      const isShown = state.method in workbench.analysis.reachable && !data.methods[state.method].isLibrary;
      const reason = isShown
        ? `${name} has no variables that hold references.`
        : `${name} is not a reachable method of your code.`;
      return canvas.showMessage(element("p", "", ...prose(`${reason} Choose another method.`)));
    } else if (drawn !== wanted) {
      drawn = wanted;
      const heights = new Map();
      pictures = sides.map(({ index, graph, rival }, side) => {
        const choose = (/** @type {typeof own} */ choice) => {
          workbench.chooseAnalysis(index);
          workbench.chooseInGraph(choice);
        };
        const chooseMethod = (/** @type {number} */ method) => workbench.chooseMethod(method);
        return new PointsToPicture(graph, excerpts[side], { rival, hues, heights, choose, chooseMethod });
      });
      const panels = sides.map(({ index, graph, rival }, side) => {
        const count = rival ? surplus(graph)(rival) : 0;
        const note = `${count > 0 ? counted(count, "edge") : "no edge"} that the other lacks`;
        return { picture: pictures[side], title: data.analyses[index].name, note, isActive: index === state.analysis };
      });
      const { root, size } = other ? arranged(panels, canvas.scroller) : pictures[0];
      canvas.show(root, size, 0);
    }
    const lit = sides.map(({ step, choice }, side) => pictures[side].update(step, state.method, choice));
    reveal(canvas.scroller, lit[sides.findIndex(({ index }) => index === state.analysis)]);
  };
  workbench.watch(["analysis", "rival", "view", "method", "subject", "step", "isSideBySide", "extent"], draw);
  onClick("toggle-pair", () => workbench.change({ isSideBySide: !workbench.state.isSideBySide }));
  onClick("toggle-whole-graph", () => workbench.toggleExtent(byId("toggle-whole-graph")));
  return canvas;
}
