// The page's data, as `src/explorer` writes it. Files, methods, flows and analyses are named by their numbers.

/**
 * @typedef {[file: number, from: number, to: number]} Place
 * @typedef {{ name: string, text: string, isLibrary: boolean }} SourceFile
 * @typedef {{ text: string, isHeader: boolean, place: Place | null }} SsaLine
 * @typedef {{ name: string, title: string, isLibrary: boolean, place: Place | null, ssa: SsaLine[] }} Method
 *
 * @typedef {{ id: number, x: number, y: number, width: number, height: number }} Box `x` and `y` are its centre.
 * @typedef {{ from: number, to: number, kind: string, points: [number, number][] }} Arrow `points` are where it
 *   crosses the layers between its ends.
 * @typedef {{ nodes: Box[], edges: Arrow[] }} Drawing
 *
 * @typedef {{ place: Place, kind: "check" | "direct" | "virtual" | "branch", text: string }} Mark
 * @typedef {{ place: Place, name: string, state: string, flow: number | null }} Mention
 * @typedef {{ dead: Place[], marks: Mark[], values: Mention[] }} Annotations
 *
 * @typedef {{ depth: number, sentence: string, place: Place | null }} Reason
 * @typedef {{ isDead: boolean, headline: string, reasons: number[], partings: Table<number> }} Explanation
 *
 * @typedef {object} Flows One column for each property. Labels and roles are numbers of texts.
 * @property {number[]} label
 * @property {number[]} role
 * @property {number[]} showsState
 * @property {number[]} isCopy Whether it belongs to a copy that a small method has for one call. Copies are not drawn.
 * @property {(number | null)[]} method
 * @property {(number | null)[]} line The line of its method's SSA.
 * @property {(Place | null)[]} place
 *
 * @typedef {object} Solver
 * @property {Flows} flows
 * @property {number[]} steps Five numbers for each: its effect, its rule, its cause and two operands.
 * @property {string[]} texts
 * @property {Table<Drawing>} drawings By method.
 *
 * @typedef {object} Analysis
 * @property {string} name
 * @property {Table<number[]>} reachable For each reachable method, which lines of its SSA are live.
 * @property {Table<Table<string>>} calls The style of the edge from each caller to each callee.
 * @property {Table<Annotations>} annotations By file.
 * @property {Table<Explanation>} whyMethod
 * @property {Table<Table<Explanation>>} whyLine By file and line.
 * @property {Solver | null} solver
 *
 * @typedef {{ name: string, kind: string, bytes: number[], children: SizeNode[] }} SizeNode
 *
 * @typedef {object} Data
 * @property {number | null} main
 * @property {SourceFile[]} files
 * @property {Record<number, Method>} methods
 * @property {Analysis[]} analyses
 * @property {Reason[]} reasons
 * @property {Drawing | null} callGraph
 * @property {SizeNode} sizes
 */

/**
 * @template T
 * @typedef {Partial<Record<number, T>>} Table
 */

/** Stands for no method, flow or analysis. */
export const NONE = -1;

/**
 * @param {string} packed Compressed JSON, in Base64.
 * @returns {Promise<Data>}
 */
export function unpack(packed) {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

/** @param {object | undefined} table */
export function numbersOf(table) {
  return Object.keys(table ?? {}).map(Number);
}

/**
 * Adds an item to the list under a key.
 * @template K, V
 * @param {Map<K, V[]>} lists
 * @param {K} key
 * @param {V} item
 */
export function addTo(lists, key, item) {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/**
 * The position of the last of some ascending numbers that is at most `limit`, or -1.
 * @param {ArrayLike<number>} numbers
 * @param {number} limit
 */
export function lastUpTo(numbers, limit) {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/**
 * Calls `compute` once for each argument.
 * @template K, V
 * @param {(key: K) => V} compute
 * @returns {(key: K) => V}
 */
export function remembered(compute) {
  const results = new Map();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}
