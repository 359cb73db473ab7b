// Which of a method's flows are drawn, and where. A large method is a tangle, so only the flows near the selection are.

import { addTo } from "./data.js";
import { laidOut } from "./layout.js";

/** @import { Graph } from "./data.js" */
/** @import { Replay } from "./replay.js" */

/** The width of a character in a box, and what a box adds to its text. */
export const CHARACTER_WIDTH = 8.5;
export const BOX_PADDING = 22;
export const TEXT_LINE_HEIGHT = 17;
/** A longer state is shortened to fit its box. */
const MOST_STATE_CHARACTERS = 22;
const MOST_FLOWS_OF_A_SMALL_METHOD = 64;
const FLOWS_OF_A_NEIGHBOURHOOD = 22;

/** @param {Graph} graph */
export function isSmall([flows]) {
  return flows.length <= MOST_FLOWS_OF_A_SMALL_METHOD;
}

/**
 * The flows that the fewest edges lead to from the seeds, and of those the nearest in the code.
 * @param {Graph} graph
 * @param {number[]} seeds
 */
export function flowsAround([flows, edges], seeds) {
  /** @type {Map<number, number[]>} */
  const neighbours = new Map();
  for (const [from, to] of edges) {
    addTo(neighbours, from, to);
    addTo(neighbours, to, from);
  }
  const chosen = new Set(seeds.slice(0, FLOWS_OF_A_NEIGHBOURHOOD));
  const nearer = (/** @type {number} */ one, /** @type {number} */ other) =>
    Math.abs(one - seeds[0]) - Math.abs(other - seeds[0]);
  for (let ring = [...chosen]; ring.length > 0;) {
    // A predicate of very many flows would otherwise fill the picture with them.
    const next = ring.flatMap((flow) => neighbours.get(flow)?.toSorted(nearer).slice(0, 5) ?? []);
    // What else uses a variable of the seeds has little to do with them, unless it is close by.
    const isClose = (/** @type {number} */ flow) => Math.abs(flow - seeds[0]) <= FLOWS_OF_A_NEIGHBOURHOOD;
    const isFirstRing = seeds.includes(ring[0]);
    ring = [...new Set(next)].filter((flow) => !chosen.has(flow) && (isFirstRing || isClose(flow))).sort(nearer);
    ring = ring.slice(0, FLOWS_OF_A_NEIGHBOURHOOD - chosen.size);
    for (const flow of ring) chosen.add(flow);
  }
  return flows.filter((flow) => chosen.has(flow));
}

/**
 * Lays out some of a method's flows. `cut` are those with edges to others.
 * @param {Replay} replay
 * @param {Graph} graph
 * @param {number[]} flows
 */
export function drawingOf(replay, [, edges], flows) {
  const sizes = flows.map((id) => {
    const [lines, showsState] = [replay.labelLines(id), replay.flows.showsState[id]];
    const state = showsState ? Math.min(replay.state(id, replay.length).length, MOST_STATE_CHARACTERS) : 0;
    const characters = Math.max(2, state, ...lines.map((line) => line.length));
    const height = (lines.length + showsState) * TEXT_LINE_HEIGHT + BOX_PADDING / 2;
    return { id, width: characters * CHARACTER_WIDTH + BOX_PADDING, height };
  });
  const shown = new Set(flows);
  const isInside = (/** @type {Graph[1][0]} */ [from, to]) => shown.has(from) && shown.has(to);
  const inside = edges.filter(isInside).map(([from, to, kind, isBackward]) => ({ from, to, kind, isBackward }));
  const cut = new Set(edges.filter((edge) => !isInside(edge)).flatMap(([from, to]) => [from, to]));
  return { ...laidOut(sizes, inside, { direction: "down", gap: 38 }), cut };
}
