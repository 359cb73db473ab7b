// Turns the layout's boxes and points into curves. A curve runs straight through a layer, and bends only in a gap.

import { addTo } from "./data.js";

/** @import { Box, Drawing } from "./layout.js" */

const LANE_WIDTH = 6;
const PORT_SPACING = 16;
const ARROWHEAD = 8;
const CORNER_RADIUS = 7;

/**
 * A curve for each edge. Those that meet a box on the same side are spread along it, in an order that does not cross.
 * @param {Drawing} drawing
 * @param {"down" | "right"} direction In which the layers follow each other.
 */
export function curvesOf({ nodes, edges }, direction) {
  // The work is done as if the layers went down.
  const turned = (/** @type {number} */ x, /** @type {number} */ y) => (direction === "down" ? [x, y] : [y, x]);
  const boxes = nodes.map((box) => {
    const [[x, y], [width, height]] = [turned(box.x, box.y), turned(box.width, box.height)];
    return { id: box.id, x, y, width, height };
  });
  const byNumber = Object.fromEntries(boxes.map((box) => [box.id, box]));
  /** @type {Map<number, number>} How far each layer reaches from its middle. */
  const reaches = new Map();
  for (const { y, height } of boxes) reaches.set(y, Math.max(height / 2, reaches.get(y) ?? 0));

  /** @type {Map<string, { box: Box, port: number[], towards: number }[]>} */
  const sides = new Map();
  const lanes = new Map();
  const routes = edges.map(({ from, to, points }) => {
    const lane = lanes.get(`${from} ${to}`) ?? 0;
    lanes.set(`${from} ${to}`, lane + 1);
    const [source, target] = [byNumber[from], byNumber[to]];
    const between = points.map(([x, y]) => turned(x, y)).map(([x, y]) => [x + lane * LANE_WIDTH, y]);
    const route = [[source.x, source.y], ...between, [target.x, target.y]];
    const sign = Math.sign(target.y - source.y);
    const last = route.length - 1;
    addTo(sides, `${from} ${sign}`, { box: source, port: route[0], towards: route[1][0] });
    addTo(sides, `${to} ${-sign}`, { box: target, port: route[last], towards: route[last - 1][0] });
    return { route, sign, source, target };
  });
  for (const side of sides.values()) {
    side.sort((one, other) => one.towards - other.towards);
    const spacing = Math.min(PORT_SPACING, (side[0].box.width - 8) / side.length);
    for (const [index, { port }] of side.entries()) port[0] += (index - (side.length - 1) / 2) * spacing;
  }

  return routes.map(({ route, sign, source, target }) => {
    const reach = (/** @type {number} */ y) => sign * (reaches.get(y) ?? 0);
    const bends = route.slice(1).map(([x, y], index) => {
      const [lastX, lastY] = route[index];
      const [start, end] = [lastY + reach(lastY), y - reach(y) - (index + 2 === route.length ? sign * ARROWHEAD : 0)];
      const middle = (start + end) / 2;
      return `L${turned(lastX, start)} C${turned(lastX, middle)} ${turned(x, middle)} ${turned(x, end)}`;
    });
    const first = turned(route[0][0], source.y + (sign * source.height) / 2);
    const tip = turned(route[route.length - 1][0], target.y - (sign * target.height) / 2);
    return `M${first} ${bends.join(" ")} L${tip}`;
  });
}

/**
 * A curve between the facing sides of two boxes.
 * @param {Box} from
 * @param {Box} to
 */
export function curveAcross(from, to) {
  const sign = Math.sign(to.x - from.x);
  const [start, tip] = [from.x + (sign * from.width) / 2, to.x - (sign * to.width) / 2];
  const [middle, end] = [(start + tip) / 2, tip - sign * ARROWHEAD];
  return `M${start},${from.y} C${middle},${from.y} ${middle},${to.y} ${end},${to.y} H${tip}`;
}

/**
 * A line from one drawing to the next that crosses no box: along the gap under its source's layer, through the gutter
 * between the drawings, and along the gap over its target's layer.
 * @param {Box} from
 * @param {Box} to
 * @param {{ gutter: number, lane: number, layers: Box[][] }} way
 */
export function curveAround(from, to, { gutter, lane, layers }) {
  const shift = ((lane % 5) - 2) * LANE_WIDTH;
  const [below, above] = layers.map((layer) => Math.max(...layer.map(({ height }) => height / 2)));
  const [start, end] = [from, to].map(({ x, width }) => x + Math.sign(gutter - x) * (width / 2 - 12));
  const [low, high] = [from.y + below + 12 + shift / 2, to.y - above - 21 + shift / 2];
  const corners = [
    [start, from.y + from.height / 2],
    [start, low],
    [gutter + shift, low],
    [gutter + shift, high],
    [end, high],
    [end, to.y - to.height / 2],
  ];
  const near = (/** @type {number[]} */ [x, y], /** @type {number[]} */ [otherX, otherY]) => {
    const share = Math.min(0.5, CORNER_RADIUS / Math.hypot(otherX - x, otherY - y));
    return [x + (otherX - x) * share, y + (otherY - y) * share];
  };
  const turns = corners
    .slice(1, -1)
    .map((corner, index) => `L${near(corner, corners[index])} Q${corner} ${near(corner, corners[index + 2])}`);
  return `M${corners[0]} ${turns.join(" ")} L${corners.at(-1)}`;
}

/** @param {Drawing} drawing */
export function extentOf({ nodes, edges }) {
  const corners = nodes.map(({ x, y, width, height }) => [x + width / 2, y + height / 2]);
  const points = [...corners, ...edges.flatMap((edge) => edge.points)];
  const most = (/** @type {number} */ axis) => points.reduce((most, point) => Math.max(most, point[axis]), 0);
  return { width: most(0), height: most(1) };
}

/**
 * @template {import("./layout.js").Edge} E
 * @param {Drawing<E>} drawing
 * @param {number} right
 * @param {number} down
 * @returns {Drawing<E>}
 */
export function moved({ nodes, edges }, right, down) {
  return {
    nodes: nodes.map((box) => ({ ...box, x: box.x + right, y: box.y + down })),
    edges: edges.map((edge) => ({ ...edge, points: edge.points.map(([x, y]) => [x + right, y + down]) })),
  };
}
