// Sorts the layers of a drawing so that few edges cross. Each bead goes to the mean place of its neighbours in the
// layer before, sweeping down and up by turns, and then changes places with the next bead if that helps.

/** @import { Bead, Spring } from "./layout.js" */

const ORDERING_SWEEPS = 12;

/**
 * Where a spring's other end is attached. While the order is sought, `at` counts beads.
 * @param {Spring} spring
 */
const farEnd = ({ other, otherPort }) => other.at + otherPort / (2 * other.half);

/**
 * How many pairs of edges cross if `left` stands before `right`.
 * @param {Bead} left
 * @param {Bead} right
 */
function crossingsBetween(left, right) {
  let crossings = 0;
  for (const side of /** @type {const} */ (["above", "below"])) {
    for (const one of left[side]) for (const other of right[side]) crossings += Number(farEnd(one) > farEnd(other));
  }
  return crossings;
}

/** @param {Bead[]} layer */
function crossingsOf(layer) {
  const inOrder = (/** @type {Spring} */ one, /** @type {Spring} */ other) =>
    one.port - other.port || farEnd(one) - farEnd(other);
  const ends = layer.flatMap((bead) => bead.below.toSorted(inOrder).map(farEnd));
  let crossings = 0;
  for (const [index, end] of ends.entries()) for (let at = 0; at < index; at++) crossings += Number(ends[at] > end);
  return crossings;
}

/** @param {Bead[]} layer */
function renumber(layer) {
  for (const [index, bead] of layer.entries()) bead.at = index;
}

/**
 * @param {Bead[]} layer
 * @param {"above" | "below"} side
 */
function sortBy(layer, side) {
  const mean = (/** @type {Spring[]} */ springs) => springs.reduce((sum, it) => sum + farEnd(it), 0) / springs.length;
  // A bead without edges on this side keeps its place.
  const tied = layer.filter((bead) => bead[side].length > 0).map((bead) => ({ bead, wish: mean(bead[side]) }));
  tied.sort((one, other) => one.wish - other.wish);
  let next = 0;
  for (const [index, bead] of layer.entries()) if (bead[side].length > 0) layer[index] = tied[next++].bead;
  for (let index = 1; index < layer.length; index++) {
    for (let at = index; at > 0; at--) {
      const [left, right] = [layer[at - 1], layer[at]];
      if (crossingsBetween(left, right) <= crossingsBetween(right, left)) break;
      [layer[at - 1], layer[at]] = [right, left];
    }
  }
  renumber(layer);
}

/**
 * @param {Bead[][]} layers
 * @param {boolean} keepsFirst Whether the first layer stays as it is.
 */
export function untangle(layers, keepsFirst) {
  layers.forEach(renumber);
  const free = layers.slice(Number(keepsFirst));
  let best = { crossings: Infinity, layers };
  for (let sweep = 0; sweep < ORDERING_SWEEPS && best.crossings > 0; sweep++) {
    const isDown = sweep % 2 === 0;
    for (const layer of isDown ? free : free.toReversed()) sortBy(layer, isDown ? "above" : "below");
    const crossings = layers.reduce((sum, layer) => sum + crossingsOf(layer), 0);
    if (crossings < best.crossings) best = { crossings, layers: layers.map((layer) => [...layer]) };
  }
  layers.splice(0, layers.length, ...best.layers);
}
