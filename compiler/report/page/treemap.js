// Squarified treemaps (Bruls, Huizing and van Wijk, 2000).

/** @typedef {{ x: number, y: number, width: number, height: number }} Rectangle */

/**
 * Divides a rectangle into nearly square ones, with areas in proportion to the weights.
 * @param {number[]} weights Positive, and descending.
 * @param {Rectangle} bounds
 */
export function squarify(weights, bounds) {
  const scale = (bounds.width * bounds.height) / weights.reduce((sum, weight) => sum + weight, 0);
  const areas = weights.map((weight) => weight * scale);
  /** @type {Rectangle[]} */
  const tiles = [];
  let { x, y, width, height } = bounds;
  while (tiles.length < areas.length) {
    const [first, side, isColumn] = [tiles.length, Math.min(width, height), width >= height];
    const worstRatio = (/** @type {number} */ last, /** @type {number} */ sum) =>
      Math.max((side * side * areas[first]) / (sum * sum), (sum * sum) / (side * side * areas[last]));
    let [end, sum] = [first + 1, areas[first]];
    while (end < areas.length && worstRatio(end, sum + areas[end]) <= worstRatio(end - 1, sum)) sum += areas[end++];

    const thickness = sum / side;
    let along = 0;
    for (const area of areas.slice(first, end)) {
      const length = area / thickness;
      const column = { x, y: y + along, width: thickness, height: length };
      tiles.push(isColumn ? column : { x: x + along, y, width: length, height: thickness });
      along += length;
    }
    if (isColumn) [x, width] = [x + thickness, width - thickness];
    else [y, height] = [y + thickness, height - thickness];
  }
  return tiles;
}
