// dagre decides the layers and the order in each, but leaves wide gaps. This pulls boxes and bends together along their
// layers, as if each edge were a spring, so that a drawing can be shown larger.

import { addTo } from "./data.js";

/** @import { Drawing } from "./data.js" */
/** @typedef {{ at: number, half: number, springs: { other: Bead, strength: number }[] }} Bead A box, or a bend. */

const SWEEPS = 240;
/** In the last sweeps a spring pulls harder the shorter it is, which straightens long edges. */
const STRAIGHTENING_SWEEPS = 80;
const CLEARANCE = 8;
const PULL_TO_MIDDLE = 0.04;
/** By how many of a spring's two ends are bends. */
const STRENGTHS = [2, 2, 6];

/**
 * Puts each bead as near to where its springs want it as its neighbours allow: those that would overlap move as one.
 * @param {Bead[]} layer In order.
 * @param {boolean} straightens
 */
function settle(layer, straightens) {
  /** @type {{ sum: number, weight: number, members: [Bead, number][] }[]} */
  const blocks = [];
  let edge = 0;
  for (const bead of layer) {
    const offset = edge + bead.half;
    edge = offset + bead.half;
    let [sum, weight] = [0, PULL_TO_MIDDLE];
    for (const { other, strength } of bead.springs) {
      const pull = straightens ? (strength * 40) / Math.max(2, Math.abs(other.at - bead.at)) : strength;
      [sum, weight] = [sum + pull * other.at, weight + pull];
    }
    blocks.push({ sum: sum - weight * offset, weight, members: [[bead, offset]] });
    while (blocks.length > 1) {
      const [before, last] = blocks.slice(-2);
      if (before.sum / before.weight <= last.sum / last.weight) break;
      [before.sum, before.weight] = [before.sum + last.sum, before.weight + last.weight];
      before.members.push(...last.members);
      blocks.pop();
    }
  }
  for (const { sum, weight, members } of blocks) for (const [bead, offset] of members) bead.at = sum / weight + offset;
}

/**
 * @param {Drawing} drawing Its layers go down.
 * @returns {Drawing}
 */
export function tightened({ nodes, edges }) {
  /** @type {Map<number, Bead[]>} */
  const layers = new Map();
  const thread = (/** @type {number} */ x, /** @type {number} */ y, /** @type {number} */ width) => {
    /** @type {Bead} */
    const bead = { at: x, half: width / 2 + CLEARANCE, springs: [] };
    addTo(layers, y, bead);
    return bead;
  };
  const boxes = Object.fromEntries(nodes.map(({ id, x, y, width }) => [id, thread(x, y, width)]));
  /** @type {Record<string, Bead[]>} Edges with the same ends share their bends. */
  const bends = {};
  for (const { from, to, points } of edges) {
    const chain = [boxes[from], ...(bends[`${from} ${to}`] ??= points.map(([x, y]) => thread(x, y, 0))), boxes[to]];
    for (let index = 1; index < chain.length; index++) {
      const strength = STRENGTHS[Number(index > 1) + Number(index + 1 < chain.length)];
      chain[index].springs.push({ other: chain[index - 1], strength });
      chain[index - 1].springs.push({ other: chain[index], strength });
    }
  }

  const ordered = [...layers].sort(([one], [other]) => one - other).map(([, layer]) => layer);
  for (const layer of ordered) layer.sort((one, other) => one.at - other.at);
  for (const bead of ordered.flat()) bead.at = 0;
  for (let left = SWEEPS; left > 0; left--) {
    for (const layer of ordered.reverse()) settle(layer, left <= STRAIGHTENING_SWEEPS);
  }

  const start = Math.min(...ordered.map(([first]) => first.at - first.half + CLEARANCE));
  const x = (/** @type {Bead} */ bead) => Math.round(bead.at - start);
  return {
    nodes: nodes.map((box) => ({ ...box, x: x(boxes[box.id]) })),
    edges: edges.map((edge) => ({
      ...edge,
      points: edge.points.map(([, y], index) => [x(bends[`${edge.from} ${edge.to}`][index]), y]),
    })),
  };
}
