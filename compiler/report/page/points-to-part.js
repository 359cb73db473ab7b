// Which cards, sets and edges of a points-to graph are drawn: all of a small one, or else those near the selection.

import { NONE } from "./data.js";

/** @import { Card, PointsTo } from "./points-to.js" */
/** @typedef {{ card: Card, rows: { set: number, objects: number[] }[] }[]} Excerpt Frames first, in their order. */

/** Up to these a graph is drawn whole unasked, and up to those on request. */
const SMALL_GRAPH = { cards: 30, edges: 90 };
const DRAWABLE_GRAPH = { cards: 400, edges: 2500 };
const MOST = { contexts: 3, rows: 12, objects: 12, ofARow: 3, ofTheChosenRow: 9, holders: 6 };

/**
 * The cards of frames and classes, as the source has them but with `main` first.
 * @param {PointsTo} graph
 * @param {Card[]} cards
 */
function inSourceOrder({ data, sets }, cards) {
  const place = (/** @type {Card} */ { method, sets: own }) => (data.methods[method] ?? sets[own[0]]).place ?? [0, 0];
  const isMain = (/** @type {Card} */ card) => Number(card.method === data.main);
  return cards.toSorted(
    (one, other) => isMain(other) - isMain(one) || place(one)[0] - place(other)[0] || place(one)[1] - place(other)[1],
  );
}

/** @param {PointsTo} graph */
function usedCards(graph) {
  return graph.cards.filter((card) => card.sets.length > 0 || (card.kind === "object" && card.since < graph.length));
}

/**
 * @param {PointsTo} graph
 * @param {boolean} isAsked
 */
export function fitsWhole(graph, isAsked) {
  const { cards, edges } = isAsked ? DRAWABLE_GRAPH : SMALL_GRAPH;
  return graph.members.reduce((sum, { size }) => sum + size, 0) <= edges && usedCards(graph).length <= cards;
}

/**
 * @param {PointsTo} graph
 * @param {Card[]} cards
 */
function framesFirst(graph, cards) {
  const isObject = (/** @type {Card} */ { kind }) => kind === "object";
  const roots = cards.filter((card) => !isObject(card));
  return [...inSourceOrder(graph, roots), ...cards.filter(isObject)];
}

/**
 * @param {PointsTo} graph
 * @returns {Excerpt}
 */
export function wholeGraph(graph) {
  const row = (/** @type {number} */ set) => ({ set, objects: [...graph.members[set].keys()] });
  return framesFirst(graph, usedCards(graph)).map((card) => ({ card, rows: card.sets.map(row) }));
}

/**
 * The chosen set and the end of the chosen object's path, the frames of a method, and a few objects for each of their
 * sets and for the fields of those. Edges that the rival lacks come before others.
 * @param {PointsTo} graph
 * @param {PointsTo | undefined} rival
 * @param {number} method
 * @param {{ set: number, object: number }} choice
 * @returns {Excerpt}
 */
export function graphAround(graph, rival, method, { set: chosen, object }) {
  const holders = () => [...graph.sets.keys()].filter((set) => graph.members[set].has(object));
  const path = graph.pathTo(chosen, object).map((hop) => graph.hop(hop).set);
  const needed = (chosen === NONE ? holders() : [...path, chosen]).slice(-MOST.holders);
  const cards = new Set(needed.map((set) => graph.cardOf[set]));
  if (object !== NONE) cards.add(graph.cards[object]);
  const frames = graph.cards.filter((card) => card.method === method && card.sets.length > 0);
  if (!frames.some((card) => cards.has(card))) for (const card of frames.slice(0, MOST.contexts)) cards.add(card);

  /** @type {Map<Card, Excerpt[0]["rows"]>} */
  const rows = new Map();
  /** How many edges lead to each card. Only those that lead onwards are drawn, or the picture would be a tangle. */
  const depths = new Map([...cards].map((card) => [card, Number(card.kind === "object")]));
  let room = MOST.objects - Math.min(MOST.ofTheChosenRow, graph.members[chosen]?.size ?? 0) / 2;
  const row = (/** @type {number} */ set) => {
    const next = Number(depths.get(graph.cardOf[set])) + 1;
    const rank = (/** @type {number} */ id) =>
      id === object ? 0 : graph.isLackedBy(rival, set, id) ? 1 : depths.has(graph.cards[id]) ? 2 : 3;
    const isNeeded = (/** @type {number} */ id) => set === chosen || (id === object && needed.includes(set));
    const leadsOn = (/** @type {number} */ id) => next <= 2 && (depths.get(graph.cards[id]) ?? next) >= next;
    const candidates = [...graph.members[set].keys()].filter((id) => isNeeded(id) || leadsOn(id));
    const ranked = candidates.map((id) => [rank(id), id]).sort(([one], [other]) => one - other);
    const wanted = ranked
      .slice(0, set === chosen ? MOST.ofTheChosenRow : MOST.ofARow - Number(next > 1))
      .map(([, id]) => id);
    const objects = wanted.filter((id) => depths.has(graph.cards[id]) || set === chosen || room-- > 0);
    for (const id of objects) depths.set(graph.cards[id], depths.get(graph.cards[id]) ?? next);
    return { set, objects };
  };
  // The loop goes on to the cards that it adds, so the nearest objects get the room.
  for (const card of depths.keys()) {
    const spare = card.sets.filter((set) => !needed.includes(set)).slice(0, MOST.rows);
    rows.set(card, card.sets.filter((set) => needed.includes(set) || spare.includes(set)).map(row));
  }
  return framesFirst(graph, [...depths.keys()]).map((card) => ({ card, rows: rows.get(card) ?? [] }));
}
