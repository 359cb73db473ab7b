// The graphs of one or two methods, as in Figures 7 and 8 of the SkipFlow paper, at the replay's current step.

import { drawBox } from "./canvas.js";
import { NONE } from "./data.js";
import { shape } from "./dom.js";
import { BOX_PADDING, CHARACTER_WIDTH, TEXT_LINE_HEIGHT } from "./flow-part.js";
import { curveAround, curvesOf, extentOf, moved } from "./routes.js";
import { briefName, fitted } from "./text.js";
import { explainOnHover } from "./tooltip.js";
import { BEFORE_START, FIXED_POINT } from "./workbench.js";

/** @import { Box } from "./layout.js" */
/** @import { Replay } from "./replay.js" */
/** @import { Workbench } from "./workbench.js" */
/** @typedef {ReturnType<typeof import("./flow-part.js").drawingOf>} FlowDrawing */

const FRAME = { padding: 20, heading: 60, gap: 36 };

/**
 * The flows among those of a method that the selection stands for.
 * @param {Workbench} workbench
 * @param {Replay} replay
 * @param {number} method
 * @param {number[]} flows
 */
export function flowsInFocus(workbench, replay, method, flows) {
  const { focus, method: selected } = workbench.state;
  const { flow: chosen = NONE, ssaLine } = focus;
  if (flows.includes(chosen) || replay.role(chosen) === "entry") return flows.filter((flow) => flow === chosen);
  if (ssaLine === undefined) return flows.filter((flow) => workbench.isInFocus(replay.flows.place[flow]));
  return flows.filter((flow) => method === selected && replay.flows.line[flow] === ssaLine);
}

export class FlowPicture {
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
   * @param {{ method: number, drawing: FlowDrawing }[]} parts From left to right.
   */
  constructor(workbench, replay, parts) {
    this.workbench = workbench;
    this.replay = replay;
    for (const { method, drawing } of parts) this.#addMethod(method, drawing);
    this.#addLinks();
  }

  /**
   * @param {number} method
   * @param {FlowDrawing} drawing
   */
  #addMethod(method, drawing) {
    const total = this.replay.solver.drawings[method]?.[0].length ?? 0;
    const share = drawing.nodes.length < total ? ` · ${drawing.nodes.length} of ${total} flows` : "";
    const title = `${briefName(this.workbench.data.methods[method])}()${share}`;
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
    for (const box of placed.nodes) this.#addNode(method, box, drawing.cut.has(box.id));
    for (const [index, { from, to, kind }] of placed.edges.entries()) {
      const links = kind === "use" ? this.replay.links.get(from) : undefined;
      const addedAt = links?.find((link) => this.replay.entry(link).subject === to) ?? -1;
      this.#addEdge(from, to, addedAt, kind, curves[index]);
    }
  }

  /**
   * @param {number} method
   * @param {Box} box
   * @param {boolean} isCut Whether it has edges to flows that are not drawn.
   */
  #addNode(method, box, isCut) {
    const { workbench, replay } = this;
    const flow = box.id;
    const lines = replay.labelLines(flow);
    const y = (/** @type {number} */ line) =>
      (line - (lines.length + replay.flows.showsState[flow] - 1) / 2) * TEXT_LINE_HEIGHT;
    const spans = lines.flatMap((text, line) => [line > 0 ? " " : "", shape("tspan", { x: 0, y: y(line) }, text)]);
    const label = shape("text", { class: "label" }, ...spans);
    const state = shape("text", { class: "state", y: y(lines.length) });
    const choose = () => workbench.chooseFlow(method, flow);
    const group = drawBox(box, ["filter", "join"].includes(replay.role(flow)), choose, label, state);
    group.classList.add("box");
    if (isCut) {
      const badge = [shape("circle", { r: 7 }), shape("path", { d: "M-3.5,0 h7 M0,-3.5 v7" })];
      group.append(
        shape("g", { class: "cut", transform: `translate(${box.width / 2 - 1},${-box.height / 2})` }, ...badge),
      );
    }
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
    const [time, { step }] = [workbench.time, workbench.state];
    const isStep = step !== BEFORE_START && step !== FIXED_POINT;
    const [current, partner] = isStep ? [replay.flowOf(step), replay.partnerOf(step)] : [NONE, NONE];
    const isReached = (/** @type {number} */ method) => (replay.reachedAt.get(method) ?? time) < time;
    for (const { method, frame } of this.frames) frame.classList.toggle("unbuilt", !isReached(method));
    for (const { from, to, addedAt, path } of this.edges) {
      path.classList.toggle("absent", addedAt >= time);
      path.classList.toggle("idle", !replay.isActive(from, time));
      path.classList.toggle("current", from === partner && to === current);
    }
    const flowsOf = (/** @type {number} */ method) =>
      this.nodes.filter((it) => it.method === method).map((it) => it.flow);
    const inFocus = this.frames.flatMap(({ method }) => flowsInFocus(workbench, replay, method, flowsOf(method)));
    const lit = this.nodes.filter(({ flow, box, group, state }) => {
      const room = Math.round((box.width - BOX_PADDING) / CHARACTER_WIDTH) + 2;
      state.textContent = replay.flows.showsState[flow] ? fitted(replay.state(flow, time), room) : "";
      group.classList.toggle("enabled", replay.isEnabled(flow, time));
      group.classList.toggle("filled", replay.isActive(flow, time));
      return group.classList.toggle("selected", inFocus.includes(flow));
    });
    return lit[0]?.group;
  }
}
