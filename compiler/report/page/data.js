// The page's data, as `src/explorer` writes it. Files, methods, flows and analyses are named by their numbers.

/**
 * @typedef {[file: number, from: number, to: number]} Place
 * @typedef {{ name: string, text: string, isLibrary: boolean }} SourceFile
 * @typedef {[text: string, isHeader: boolean, place: Place | null]} SsaLine
 * @typedef {{ name: string, title: string, isLibrary: boolean, place: Place | null, ssa: SsaLine[] }} Method
 *
 * @typedef {[flows: number[], edges: [from: number, to: number, kind: string, isBackward: boolean][]]} Graph
 *
 * @typedef {{ place: Place, kind: "check" | "direct" | "virtual" | "branch", text: string }} Mark
 * @typedef {{ place: Place, name: string, state: string, flow: number | null }} Mention
 * @typedef {{ dead: Place[], marks: Mark[], values: Mention[] }} Annotations
 *
 * @typedef {[depth: number, sentence: string, place: Place | null]} Reason
 * @typedef {"live" | "dead" | "early"} Verdict Early code ran at build time.
 * @typedef {{ verdict: Verdict, headline: string, reasons: number[], partings: Table<number> }} Explanation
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
 * @property {Table<Graph>} drawings By method.
 *
 * @typedef {object} PointsToData
 * @property {{ name: string, site: string, context: string[], place: Place | null, isLibrary: boolean }[]} objects
 * @property {{ method: number, context: string[], reachedAt: number }[]} frames
 * @property {{ frame?: number, object?: number, class?: string, name: string, place: Place | null }[]} sets
 * @property {{ rule: string, place: Place | null, base: string | null, isThroughLibrary: boolean }[]} reasons
 * @property {number[]} hops Four numbers for each: its set, its object, the hop before it and its reason.
 *
 * @typedef {object} Analysis
 * @property {string} name
 * @property {boolean} isTextbook
 * @property {Table<string>} reachable For each reachable method, a `1` for each line of its SSA that is live.
 * @property {Table<boolean>} early The methods that ran at build time, and never run later.
 * @property {Table<Table<string>>} calls The style of the edge from each caller to each callee.
 * @property {Table<Annotations>} annotations By file.
 * @property {Table<Explanation>} whyMethod
 * @property {Table<Table<Explanation>>} whyLine By file and line.
 * @property {boolean} hasFlows
 * @property {Solver | null} solver Also null if the flows are too many.
 * @property {boolean} hasObjects
 * @property {PointsToData | null} pointsTo Also null if the graph is too large.
 *
 * @typedef {{ name: string, kind: string, bytes: number[], children: SizeNode[] }} SizeNode
 *
 * @typedef {object} Data
 * @property {number | null} main
 * @property {SourceFile[]} files
 * @property {Record<number, Method>} methods
 * @property {Analysis[]} analyses
 * @property {Record<string, string>} lambdas What the class of each lambda is called.
 * @property {Reason[][]} reasons
 * @property {SizeNode | null} sizes
 */

/**
 * @template T
 * @typedef {Partial<Record<number, T>>} Table
 */

/** Stands for no method, flow or analysis. */
export const NONE = -1;

const REASONS_IN_A_PART = 512;
const LINE_FEED = 10;

/** @param {string} packed Compressed, and in Base64. */
export async function unpack(packed) {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * The data is lines of JSON, of which the last is the root. `{"@": 7}` stands for what line 7 holds, and becomes a
 * property that parses that line when it is first read.
 * @param {Uint8Array} bytes
 * @returns {Data}
 */
export function parse(bytes) {
  const starts = [0];
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) starts.push(at + 1);
  const decoder = new TextDecoder();
  const parseLine = (/** @type {number} */ line) => {
    const value = JSON.parse(decoder.decode(bytes.subarray(starts[line], starts[line + 1])));
    defer(value);
    return value;
  };
  const isRecord = (/** @type {unknown} */ value) => value?.constructor === Object;
  const defer = (/** @type {any} */ holder) => {
    // A list of numbers, strings or lists refers to no line.
    if (!isRecord(holder) && !(Array.isArray(holder) && isRecord(holder[0]))) return;
    for (const [key, member] of Object.entries(holder)) {
      const get = () => Object.defineProperty(holder, key, { value: parseLine(member["@"]) })[key];
      if (isRecord(member) && "@" in member) Object.defineProperty(holder, key, { get });
      else defer(member);
    }
  };
  return parseLine(starts.length - 1);
}

/**
 * @param {Data} data
 * @param {number} number
 */
export function reasonOf({ reasons }, number) {
  return reasons[Math.floor(number / REASONS_IN_A_PART)][number % REASONS_IN_A_PART];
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
