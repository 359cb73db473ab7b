// Lays a directed graph out in layers (Sugiyama, Tagawa and Toda, 1981). Each box gets a layer, so that edges lead
// onwards, and an edge gets a bend in each layer that it crosses. `order.js` then sorts each layer so that few edges
// cross, and `tighten.js` moves boxes and bends along their layers.

import { addTo } from "./data.js";
import { untangle } from "./order.js";
import { tighten } from "./tighten.js";

/**
 * @typedef {{ id: number, width: number, height: number }} Size
 * @typedef {Size & { x: number, y: number }} Box `x` and `y` are its centre.
 *
 * @typedef {object} Edge
 * @property {number} from
 * @property {number} to
 * @property {boolean} [isBackward] Whether it should lead against the order of the layers.
 * @property {[number, number]} [ports] How far from the middle of each end's side it is attached.
 * @property {number} [bundle] The edges of one bundle to one node share their bends. By default it is their source.
 *
 * @typedef {{ other: Bead, strength: number, port: number, otherPort: number }} Spring An edge, from layer to layer.
 * @typedef {{ at: number, half: number, above: Spring[], below: Spring[] }} Bead A box or a bend, on its layer.
 */

/**
 * @template {Edge} [E=Edge]
 * @typedef {{ nodes: Box[], edges: (E & { points: [number, number][] })[] }} Drawing `points` are an edge's bends.
 */

const CLEARANCE = { box: 8, bend: 5 };
/** By how many of a spring's two ends are bends. */
const STRENGTHS = [2, 2, 6];
const RANKING_ROUNDS = 8;

/**
 * For each node, the first layer in which it comes after all that lead to it. An edge that closes a cycle is left out.
 * @param {number[]} ids
 * @param {Edge[]} edges
 */
export function earliestRanks(ids, edges) {
  /** @type {Map<number, number[]>} */
  const successors = new Map();
  for (const { from, to, isBackward } of edges) addTo(successors, isBackward ? to : from, isBackward ? from : to);
  /** @type {number[]} */
  const finished = [];
  const seen = new Set();
  const search = (/** @type {number} */ id) => {
    if (seen.has(id)) return;
    seen.add(id);
    successors.get(id)?.forEach(search);
    finished.push(id);
  };
  ids.forEach(search);
  const ranks = new Map(ids.map((id) => [id, 0]));
  for (const id of finished.reverse()) {
    seen.delete(id);
    const next = Number(ranks.get(id)) + 1;
    for (const to of successors.get(id) ?? []) if (seen.has(to)) ranks.set(to, Math.max(next, Number(ranks.get(to))));
  }
  return ranks;
}

/**
 * Moves each node towards the side on which it has more edges, as far as they let it. A constant thus comes to stand
 * just above its use.
 * @param {number[]} ids
 * @param {Edge[]} edges
 */
function closeRanks(ids, edges) {
  const ranks = earliestRanks(ids, edges);
  /** @type {Map<number, number[]>} */
  const neighbours = new Map();
  for (const { from, to } of edges) {
    addTo(neighbours, from, to);
    addTo(neighbours, to, from);
  }
  for (let round = 0; round < RANKING_ROUNDS; round++) {
    for (const id of ids.toReversed()) {
      const [own, ...others] = [id, ...(neighbours.get(id) ?? [])].map((node) => Number(ranks.get(node)));
      const [above, below] = [others.filter((rank) => rank < own), others.filter((rank) => rank > own)];
      if (below.length > above.length) ranks.set(id, Math.min(...below) - 1);
      else if (above.length > below.length) ranks.set(id, Math.max(...above) + 1);
    }
  }
  return ranks;
}

/**
 * @template {Edge} E
 * @param {Size[]} nodes
 * @param {E[]} edges
 * @param {object} style
 * @param {"down" | "right"} style.direction In which the layers follow each other.
 * @param {number} style.gap Between two layers.
 * @param {Map<number, number>} [style.ranks] The layer of each node. The first layer then keeps the order of `nodes`.
 * @param {Map<number, number>} [style.order] Within a layer, the nodes that have a number here stand in its order.
 * @returns {Drawing<E>}
 */
export function laidOut(nodes, edges, { direction, gap, ranks: given, order = new Map() }) {
  const ids = nodes.map(({ id }) => id);
  const ranks = given ?? closeRanks(ids, edges);
  const used = [...new Set(ranks.values())].sort((one, other) => one - other);
  const layerOf = (/** @type {number} */ id) => used.indexOf(Number(ranks.get(id)));
  /** @type {Bead[][]} */
  const layers = used.map(() => []);
  const thread = (/** @type {number} */ layer, /** @type {number} */ half) => {
    /** @type {Bead} */
    const bead = { at: 0, half, above: [], below: [] };
    layers[layer].push(bead);
    return bead;
  };
  // The work is done as if the layers went down.
  /** @type {(x: number, y: number) => [number, number]} */
  const turned = (x, y) => (direction === "down" ? [x, y] : [y, x]);
  const depths = used.map(() => 0);
  /** @type {Record<string, Bead>} */
  const beads = {};
  for (const { id, width, height } of nodes) {
    const [breadth, depth] = turned(width, height);
    beads[id] = thread(layerOf(id), breadth / 2 + CLEARANCE.box);
    depths[layerOf(id)] = Math.max(depth, depths[layerOf(id)]);
  }

  const bends = edges.map(({ from, to, ports = [0, 0], bundle = from }) => {
    const [first, last] = [layerOf(from), layerOf(to)];
    const sign = Math.sign(last - first);
    const crossed = Array.from({ length: Math.abs(last - first) - 1 }, (_, index) => first + sign * (index + 1));
    const bend = (/** @type {number} */ layer) => (beads[`${bundle} ${to} ${layer}`] ??= thread(layer, CLEARANCE.bend));
    const chain = sign === 0 ? [] : [beads[from], ...crossed.map(bend), beads[to]];
    for (let index = 1; index < chain.length; index++) {
      const [isFirst, isLast] = [index === 1, index + 1 === chain.length];
      const [source, target] = [chain[index - 1], chain[index]];
      const [out, into] = [isFirst ? ports[0] : 0, isLast ? ports[1] : 0];
      const strength = STRENGTHS[Number(!isFirst) + Number(!isLast)];
      source[sign > 0 ? "below" : "above"].push({ other: target, strength, port: out, otherPort: into });
      target[sign > 0 ? "above" : "below"].push({ other: source, strength, port: into, otherPort: out });
    }
    return crossed.map((layer) => ({ bead: bend(layer), layer }));
  });
  untangle(layers, given !== undefined);
  const wishes = new Map([...order].map(([id, wish]) => [beads[id], wish]));
  for (const layer of layers) {
    const bound = layer.filter((bead) => wishes.has(bead));
    bound.sort((one, other) => Number(wishes.get(one)) - Number(wishes.get(other)));
    for (const [index, bead] of layer.entries()) if (wishes.has(bead)) layer[index] = bound.shift() ?? bead;
  }
  tighten(layers);

  const start = Math.min(...layers.map(([first]) => first.at - first.half + CLEARANCE.box));
  let end = -gap;
  const middles = depths.map((depth) => (end += gap + depth) - depth / 2);
  const position = (/** @type {Bead} */ bead, /** @type {number} */ layer) =>
    turned(Math.round(bead.at - start), middles[layer]);
  return {
    nodes: nodes.map((node) => {
      const [x, y] = position(beads[node.id], layerOf(node.id));
      return { ...node, x, y };
    }),
    edges: edges.map((edge, index) => ({ ...edge, points: bends[index].map((it) => position(it.bead, it.layer)) })),
  };
}
