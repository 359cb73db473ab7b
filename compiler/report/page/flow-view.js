// The graphs of one or two methods, as in Figures 7 and 8 of the SkipFlow paper, at the replay's current step.

import { BOX_PADDING, CHARACTER_WIDTH, Canvas, arrowEntry, boxEntry, drawBox } from "./canvas.js";
import { NONE, numbersOf } from "./data.js";
import { button, byId, element, fill, prose, reveal, shape, typed } from "./dom.js";
import { curveAround, curvesOf, extentOf, moved } from "./routes.js";
import { BEFORE_START, FIXED_POINT } from "./workbench.js";
import { briefName, fitted } from "./text.js";
import { explainOnHover } from "./tooltip.js";

/** @import { Box, Drawing } from "./data.js" */
/** @import { Replay } from "./replay.js" */
/** @import { Workbench } from "./workbench.js" */

const FRAME = { padding: 20, heading: 60, gap: 36 };
const TEXT_LINE_HEIGHT = 17;

class FlowPicture {
  /** @type {{ flow: number, method: number, box: Box, group: SVGElement, state: SVGElement }[]} */
  nodes = [];
  /** @type {{ from: number, to: number, addedAt: number, path: SVGElement }[]} */
  edges = [];
  /** @type {{ method: number, frame: SVGElement }[]} */
  frames = [];
  layers = { frames: shape("g", {}), edges: shape("g", {}), nodes: shape("g", {}) };
  root = shape("g", {}, this.layers.frames, this.layers.edges, this.layers.nodes);
  size = { width: -FRAME.gap, height: 0 };
  /** The middle of the space between the two frames. */
  gutter = 0;

  /**
   * @param {Workbench} workbench
   * @param {Replay} replay
   * @param {number[]} methods From left to right.
   */
  constructor(workbench, replay, methods) {
    this.workbench = workbench;
    this.replay = replay;
    for (const method of methods) {
      const drawing = replay.solver.drawings[method];
      if (drawing) this.#addMethod(method, workbench.tightened(drawing));
    }
    this.#addLinks();
  }

  /**
   * @param {number} method
   * @param {Drawing} drawing
   */
  #addMethod(method, drawing) {
    const title = `${briefName(this.workbench.data.methods[method])}()`;
    const extent = extentOf(drawing);
    const width = Math.max(extent.width, title.length * CHARACTER_WIDTH) + 2 * FRAME.padding;
    const height = extent.height + FRAME.heading + FRAME.padding;
    const x = this.size.width + FRAME.gap;
    this.gutter = x - FRAME.gap / 2;
    const heading = shape("text", { x: x + FRAME.padding, y: 24 }, title);
    const frame = shape("g", { class: "frame" }, shape("rect", { x, width, height, rx: 10 }), heading);
    this.layers.frames.append(frame);
    this.frames.push({ method, frame });
    this.size = { width: x + width, height: Math.max(height, this.size.height) };

    const [left, top] = [x + (width - extent.width) / 2, FRAME.heading];
    const placed = moved(drawing, left, top);
    const curves = curvesOf(placed, "down");
    for (const box of placed.nodes) this.#addNode(method, box);
    for (const [index, { from, to, kind }] of placed.edges.entries()) {
      const links = kind === "use" ? this.replay.links.get(from) : undefined;
      const addedAt = links?.find((link) => this.replay.entry(link).subject === to) ?? -1;
      this.#addEdge(from, to, addedAt, kind, curves[index]);
    }
  }

  /**
   * @param {number} method
   * @param {Box} box
   */
  #addNode(method, box) {
    const { workbench, replay } = this;
    const flow = box.id;
    const lines = replay.labelLines(flow);
    const y = (/** @type {number} */ line) =>
      (line - (lines.length + replay.flows.showsState[flow] - 1) / 2) * TEXT_LINE_HEIGHT;
    const spans = lines.flatMap((text, line) => [line > 0 ? " " : "", shape("tspan", { x: 0, y: y(line) }, text)]);
    const label = shape("text", { class: "label" }, ...spans);
    const state = shape("text", { class: "state", y: y(lines.length) });
    const details = { flow, ssaLine: replay.flows.line[flow] ?? NONE };
    const choose = () => workbench.chooseCode(method, replay.flows.place[flow], details);
    const group = drawBox(box, ["filter", "join"].includes(replay.role(flow)), choose, label, state);
    group.classList.add("box");
    group.classList.toggle("outside", replay.methodOf(flow) === NONE);
    group.dataset.method = briefName(workbench.data.methods[method]);
    explainOnHover(group, () => this.#describe(flow));
    this.layers.nodes.append(group);
    this.nodes.push({ flow, method, box, group, state });
  }

  /**
   * @param {number} from
   * @param {number} to
   * @param {number} addedAt
   * @param {string} classes
   * @param {string} curve
   */
  #addEdge(from, to, addedAt, classes, curve) {
    const path = shape("path", { class: `edge ${classes}`, d: curve });
    this.layers.edges.append(path);
    this.edges.push({ from, to, addedAt, path });
  }

  /** The edges from one method to the other, which the solver added as it linked a call. */
  #addLinks() {
    const { replay } = this;
    const inside = this.nodes.filter(({ flow }) => replay.methodOf(flow) !== NONE);
    const byFlow = new Map(inside.map((node) => [node.flow, node]));
    /** @type {Map<string, { from: number, to: number, at: number, kind: string }>} */
    const links = new Map();
    for (const { flow } of inside) {
      // A virtual call needs no edge for its receiver: it hands each type to the method that it resolves to.
      for (const at of replay.targets.get(flow) ?? []) {
        const { cause: from, detail: callee } = replay.entry(at);
        const to = inside.find((node) => node.method === callee && replay.role(node.flow) === "receiver")?.flow ?? NONE;
        if (!links.has(`${from} ${to}`)) links.set(`${from} ${to}`, { from, to, at, kind: "dispatch" });
      }
    }
    for (const { flow: from } of inside) {
      for (const at of replay.links.get(from)?.toReversed() ?? []) {
        const to = replay.entry(at).subject;
        links.set(`${from} ${to}`, { from, to, at, kind: "use" });
      }
    }
    const layerOf = (/** @type {{ method: number, box: Box }} */ { method, box }) =>
      this.nodes.filter((node) => node.method === method && node.box.y === box.y).map((node) => node.box);
    let lane = 0;
    for (const { from, to, at, kind } of links.values()) {
      const [source, target] = [byFlow.get(from), byFlow.get(to)];
      if (!source || !target || source.method === target.method) continue;
      const way = { gutter: this.gutter, lane: lane++, layers: [layerOf(source), layerOf(target)] };
      this.#addEdge(from, to, at, `${kind} across`, curveAround(source.box, target.box, way));
    }
  }

  /** @param {number} flow */
  #describe(flow) {
    const { replay, workbench } = this;
    const { time } = workbench;
    const paragraphs = [`\`${replay.label(flow)}\` is ${replay.isEnabled(flow, time) ? "enabled" : "disabled"}.`];
    if (replay.flows.showsState[flow]) paragraphs.push(`It holds \`${fitted(replay.state(flow, time), 400)}\`.`);
    if (replay.failedAt[flow] < time) paragraphs.push("It can fail, and so it stays in the executable.");
    return paragraphs;
  }

  /**
   * Where a method's first boxes are, from left to right.
   * @param {number} method
   */
  middleOfTop(method) {
    const boxes = this.nodes.filter((node) => node.method === method).map(({ box }) => box);
    const top = boxes.sort((one, other) => one.y - other.y).slice(0, 12);
    return top.reduce((sum, { x }) => sum + x / top.length, 0);
  }

  /** Shows the current step and the focus, and gives the first box that is highlighted. */
  update() {
    const { workbench, replay } = this;
    const {
      time,
      state: { step, focus, method: selected },
    } = workbench;
    const isStep = step !== BEFORE_START && step !== FIXED_POINT;
    const [current, partner] = isStep ? [replay.flowOf(step), replay.partnerOf(step)] : [NONE, NONE];
    const isReached = (/** @type {number} */ method) => (replay.reachedAt.get(method) ?? time) < time;
    for (const { method, frame } of this.frames) frame.classList.toggle("unbuilt", !isReached(method));
    for (const { from, to, addedAt, path } of this.edges) {
      path.classList.toggle("absent", addedAt >= time);
      path.classList.toggle("idle", !replay.isActive(from, time));
      path.classList.toggle("current", from === partner && to === current);
    }
    const isDrawn = this.nodes.some(({ flow }) => flow === focus.flow);
    const isByLine = !isDrawn && replay.role(focus.flow ?? NONE) !== "entry";
    const lit = this.nodes.filter(({ flow, method, box, group, state }) => {
      const room = Math.round((box.width - BOX_PADDING) / CHARACTER_WIDTH) + 2;
      state.textContent = replay.flows.showsState[flow] ? fitted(replay.state(flow, time), room) : "";
      group.classList.toggle("enabled", replay.isEnabled(flow, time));
      group.classList.toggle("filled", replay.isActive(flow, time));
      const isOnSsaLine = method === selected && replay.flows.line[flow] === focus.ssaLine;
      const isOnLine = focus.ssaLine === undefined ? workbench.isInFocus(replay.flows.place[flow]) : isOnSsaLine;
      return group.classList.toggle("selected", isByLine ? isOnLine : focus.flow === flow);
    });
    return lit[0]?.group;
  }
}

/**
 * Says why a method has no drawing, and offers an analysis that has one.
 * @param {Workbench} workbench
 */
function withoutDrawing(workbench) {
  const { data, analysis, replay, state } = workbench;
  const name = `\`${briefName(data.methods[state.method])}\``;
  const reason = () => {
    if (!replay) return `${analysis.name} builds no value propagation graph, so it has no flows and no replay.`;
    if (!analysis.reachable[state.method])
      return `${analysis.name} never reaches ${name}, so it builds no flows for it.`;
    if (!replay.reachedAt.has(state.method)) return `${analysis.name} needs no flows for ${name}.`;
    return `The flows of ${name} are too many to draw on this page. \`skipflow dump --stage pvpg\` prints them.`;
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
  const { data, analysis, state } = workbench;
  const neighbours = [
    ...numbersOf(analysis.calls[state.method]),
    ...(workbench.callersUnder(analysis).get(state.method) ?? []),
  ];
  const methods = [...new Set([...neighbours, state.companion])];
  const drawn = methods.filter((method) => method !== state.method && analysis.solver?.drawings[method]);
  drawn.sort((one, other) => Number(data.methods[one].isLibrary) - Number(data.methods[other].isLibrary));
  const options = drawn.map((id) => new Option(data.methods[id].title, String(id), false, id === state.companion));
  return [new Option("nothing", String(NONE)), ...options];
}

/** @param {Workbench} workbench */
export function startFlowView(workbench) {
  const [canvas, chooser] = [new Canvas("flows", "flow-zoom"), typed("companion", HTMLSelectElement)];
  /** @type {FlowPicture | undefined} */
  let picture;
  let drawn = "";
  workbench.watch(["analysis", "method", "companion"], () => {
    const { analysis, replay, state } = workbench;
    fill(chooser, companionOptions(workbench));
    // The caller stands on the left, whichever of the two is selected.
    const [low, high] = [state.method, state.companion].sort((one, other) => one - other);
    const methods = analysis.calls[high]?.[low] ? [high, low] : [low, high];
    if (!replay?.solver.drawings[state.method]) {
      [picture, drawn] = [undefined, ""];
      canvas.showMessage(...withoutDrawing(workbench));
    } else if (drawn !== analysis.name + methods) {
      [picture, drawn] = [new FlowPicture(workbench, replay, methods), analysis.name + methods];
      canvas.show(picture.root, picture.size, picture.middleOfTop(state.method));
    }
  });
  workbench.watch(["analysis", "method", "companion", "focus", "step", "view"], () => {
    reveal(canvas.scroller, picture?.update());
  });
  chooser.addEventListener("change", () => workbench.change({ companion: Number(chooser.value) }));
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
