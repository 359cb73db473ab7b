// Reads a points-to graph. A *set* is a variable or a field, and a *hop* brings one object to one set. A time is a
// number of hops that have been played; no rule is applied here.

import { NONE, addTo, lastUpTo } from "./data.js";
import { briefName } from "./text.js";

/** @import { Data, PointsToData } from "./data.js" */

/**
 * @typedef {object} Card What holds sets: an object, a method in one context, or a class with static fields.
 * @property {number} id That of an object is the object's own number.
 * @property {"object" | "frame" | "class"} kind
 * @property {string} title
 * @property {string[]} context
 * @property {number[]} sets
 * @property {number} method `NONE` unless it is a frame.
 * @property {number} since The time from which it is there.
 */

const HOP_LENGTH = 4;

export class PointsTo {
  /** @type {Set<string> | undefined} */
  #edgeKeys;

  /**
   * @param {Data} data
   * @param {PointsToData} graph
   */
  constructor(data, graph) {
    this.data = data;
    this.graph = graph;
    this.sets = graph.sets;
    this.objects = graph.objects;
    this.length = graph.hops.length / HOP_LENGTH;
    /** Without the solver's trace there are only variables: no fields, contexts or steps. */
    this.hasReplay = graph.reasons.length > 0;
    /** @type {Card[]} */
    this.cards = [];
    for (const { name, context } of graph.objects) this.#addCard("object", name, context, NONE, this.length);
    for (const { method, context, reachedAt } of graph.frames) {
      this.#addCard("frame", briefName(data.methods[method]), context, method, reachedAt);
    }
    /** @type {Map<string, Card>} */
    const classes = new Map();
    /** The card of each set. */
    this.cardOf = graph.sets.map(({ frame, object, class: name = "" }, set) => {
      const id = frame === undefined ? object : graph.objects.length + frame;
      const card = id === undefined ? (classes.get(name) ?? this.#addCard("class", name, [], NONE, 0)) : this.cards[id];
      if (id === undefined) classes.set(name, card);
      card.sets.push(set);
      return card;
    });
    const offset = (/** @type {number} */ set) => graph.sets[set].place?.[1] ?? 0;
    for (const { kind, sets } of this.cards)
      if (kind !== "frame") sets.sort((one, other) => offset(one) - offset(other));

    /** @type {Map<number, number>[]} For each set, the hop that first brings each object. */
    this.members = graph.sets.map(() => new Map());
    /** @type {Map<number, number[]>} The hops of each step, by the first. In a step one rule makes one set grow. */
    this.hopsOfStep = new Map();
    let step = NONE;
    for (let index = 0; index < this.length; index++) {
      const { set, object } = this.hop(index);
      if (this.members[set].has(object)) continue;
      this.members[set].set(object, index);
      for (const card of [this.cards[object], this.cardOf[set]]) card.since = Math.min(card.since, index);
      if (step === NONE || !this.#continues(step, index)) step = index;
      addTo(this.hopsOfStep, step, index);
    }
    this.steps = this.hasReplay ? [...this.hopsOfStep.keys()] : [];
  }

  /**
   * @param {Card["kind"]} kind
   * @param {string} title
   * @param {string[]} context
   * @param {number} method
   * @param {number} since
   */
  #addCard(kind, title, context, method, since) {
    /** @type {Card} */
    const card = { id: this.cards.length, kind, title, context, sets: [], method, since };
    this.cards.push(card);
    return card;
  }

  /**
   * @param {number} step
   * @param {number} index
   */
  #continues(step, index) {
    const [one, other] = [this.hop(step), this.hop(index)];
    return one.set === other.set && one.reason === other.reason && one.source === other.source;
  }

  /**
   * `source` is the set of the earlier hop.
   * @param {number} index
   */
  hop(index) {
    const { hops, reasons } = this.graph;
    const at = index * HOP_LENGTH;
    const earlier = hops[at + 2];
    const source = earlier === NONE ? NONE : hops[earlier * HOP_LENGTH];
    return { set: hops[at], object: hops[at + 1], earlier, source, reason: reasons[hops[at + 3]] };
  }

  /**
   * The time once the step that begins at a hop is complete.
   * @param {number} step
   */
  timeAfter(step) {
    return step === Infinity ? Infinity : (this.steps[lastUpTo(this.steps, step) + 1] ?? this.length);
  }

  /**
   * The hops by which an object came to a set, from the first on.
   * @param {number} set
   * @param {number} object
   */
  pathTo(set, object) {
    const path = [];
    for (let at = this.members[set]?.get(object) ?? NONE; at !== NONE; at = this.hop(at).earlier) path.push(at);
    return path.reverse();
  }

  /**
   * What a set is under every analysis: its name and its holder's, without any context.
   * @param {number} set
   */
  keyOf(set) {
    const { id, kind, method, title } = this.cardOf[set];
    const holder =
      kind === "object" ? this.objects[id].site : kind === "frame" ? this.data.methods[method].name : title;
    return `${holder}/${this.sets[set].name}`;
  }

  /**
   * The set of that key, in that context if it has it, or else `NONE`.
   * @param {string} key
   * @param {string} context
   */
  findSet(key, context) {
    const name = key.slice(key.lastIndexOf("/") + 1);
    const sets = [...this.sets.keys()].filter((set) => this.sets[set].name === name && this.keyOf(set) === key);
    return sets.find((set) => String(this.cardOf[set].context) === context) ?? sets[0] ?? NONE;
  }

  /**
   * The object from that site, likewise. One that is in `set` comes first.
   * @param {string} site
   * @param {string} context
   * @param {number} set
   */
  findObject(site, context, set) {
    const objects = [...(this.members[set] ?? this.objects).keys()].filter((id) => this.objects[id].site === site);
    return objects.find((id) => String(this.objects[id].context) === context) ?? objects[0] ?? NONE;
  }

  /**
   * What stands here for a set and an object of another graph. Either can be `NONE`.
   * @param {PointsTo} other
   * @param {{ set: number, object: number }} choice
   */
  counterpartOf(other, { set, object }) {
    const own = set === NONE ? NONE : this.findSet(other.keyOf(set), String(other.cardOf[set].context));
    const made = other.objects[object];
    return { set: own, object: made ? this.findObject(made.site, String(made.context), own) : NONE };
  }

  /** Every edge, with the contexts of its ends left out. */
  get edgeKeys() {
    return (this.#edgeKeys ??= new Set(
      this.members.flatMap((members, set) => {
        const key = this.keyOf(set);
        return [...members.keys()].map((object) => `${key} ${this.objects[object].site}`);
      }),
    ));
  }

  /**
   * Whether the other graph lacks this edge in every context. One without fields and results is not held to them.
   * @param {PointsTo | undefined} other
   * @param {number} set
   * @param {number} object
   */
  isLackedBy(other, set, object) {
    const isVariable = this.cardOf[set].kind === "frame" && this.sets[set].name !== "return";
    if (!other || !(other.hasReplay || isVariable)) return false;
    return !other.edgeKeys.has(`${this.keyOf(set)} ${this.objects[object].site}`);
  }
}
