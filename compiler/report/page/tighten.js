// Pulls the boxes and bends of a drawing together along their layers, as if each edge were a spring.

/** @import { Bead } from "./layout.js" */

const SWEEPS = 200;
/** In the last sweeps a spring pulls harder the shorter it is, which straightens long edges. */
const STRAIGHTENING_SWEEPS = 80;
const PULL_TO_MIDDLE = 0.04;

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
    for (const springs of [bead.above, bead.below]) {
      for (const { other, strength, port, otherPort } of springs) {
        const wish = other.at + otherPort - port;
        const pull = straightens ? (strength * 40) / Math.max(2, Math.abs(wish - bead.at)) : strength;
        sum += pull * wish;
        weight += pull;
      }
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

/** @param {Bead[][]} layers Each in order. */
export function tighten(layers) {
  const ordered = [...layers];
  for (const bead of ordered.flat()) bead.at = 0;
  for (let left = SWEEPS; left > 0; left--) {
    for (const layer of ordered.reverse()) settle(layer, left <= STRAIGHTENING_SWEEPS);
  }
}
