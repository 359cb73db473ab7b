// The rules of the points-to analyses as a textbook writes them, and a plain sentence for each step.

import { NONE } from "./data.js";

/** @import { Card, PointsTo } from "./points-to.js" */

const MOST_OBJECTS_NAMED = 3;

/** @type {Record<string, [statement: string, constraint: string]>} */
export const CONSTRAINTS = {
  New: ["x = new C()", "o ∈ pt(x), where o stands for all that this `new` makes"],
  Assign: ["x = y", "pt(y) ⊆ pt(x)"],
  Load: ["x = y.f", "pt(o.f) ⊆ pt(x) for each o ∈ pt(y)"],
  Store: ["x.f = y", "pt(y) ⊆ pt(o.f) for each o ∈ pt(x)"],
  "Static load": ["x = C.f", "pt(C.f) ⊆ pt(x)"],
  "Static store": ["C.f = y", "pt(y) ⊆ pt(C.f)"],
  Receiver: ["y.m(…)", "o ∈ pt(this) in the m of o's class, for each o ∈ pt(y)"],
  Argument: ["m(z)", "pt(z) ⊆ pt(p) for the parameter p of each target"],
  Return: ["return y", "pt(y) ⊆ pt(return)"],
  Result: ["x = m(…)", "pt(return) ⊆ pt(x) for each target"],
  "Any instance": ["catch (C x)", "o ∈ pt(x) for each object o that is a C"],
  Unify: ["x = y", "pt(x) = pt(y)"],
  Runtime: ["", "The runtime supplies the object"],
};

/**
 * `Cup.fill [line 5]`, or `Cup@3`.
 * @param {Card} card
 */
export function cardName({ title, context }) {
  return context.length > 0 ? `${title} [${context.join(", ")}]` : title;
}

/**
 * Between backticks. A variable of another card than `home` is given with its method.
 * @param {PointsTo} graph
 * @param {number} set
 * @param {Card} [home]
 */
export function setName(graph, set, home) {
  const [card, { name }] = [graph.cardOf[set], graph.sets[set]];
  if (card.kind !== "frame") return `\`${cardName(card)}${name === "[]" ? "" : "."}${name}\``;
  if (name === "return") return `the result of \`${cardName(card)}\``;
  return card === home ? `\`${name}\`` : `\`${name}\` in \`${cardName(card)}\``;
}

/**
 * @param {PointsTo} graph
 * @param {number[]} objects
 */
function objectNames(graph, objects) {
  const names = objects.slice(0, MOST_OBJECTS_NAMED).map((object) => `\`${cardName(graph.cards[object])}\``);
  if (objects.length > names.length) names.push(`${objects.length - names.length} more`);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names[0];
}

/**
 * @param {PointsTo} graph
 * @param {number[]} hops They differ only in their objects.
 */
export function sentenceForHops(graph, hops) {
  const { set, source, object, reason } = graph.hop(hops[0]);
  const { rule, base, place, isThroughLibrary } = reason;
  const card = graph.cardOf[set];
  const objects = objectNames(
    graph,
    hops.map((hop) => graph.hop(hop).object),
  );
  const [target, local] = [setName(graph, set), setName(graph, set, card)];
  const isDirect = source !== NONE && !isThroughLibrary;
  const origin = source === NONE ? "" : ` from ${setName(graph, source, card)}`;
  const from = `${origin}${isThroughLibrary ? `${origin ? ", " : " "}by way of the library` : ""}`;
  const baseIs = (/** @type {number} */ field) =>
    `${base ? `\`${base}\`` : "The base"} can be \`${cardName(graph.cardOf[field])}\``;
  const slot = (/** @type {number} */ field) =>
    graph.sets[field].name === "[]" ? "its elements" : `its field \`${graph.sets[field].name}\``;
  const caller = place ? "The call" : "The library";

  const making = graph.objects[object].place ? "which is allocated here" : "which stands for all literals of its class";
  const receiver = place ? "The receiver" : "In the library, a receiver";
  const partner = isDirect ? setName(graph, source, card) : "whatever is assigned to it or from it";
  const detour = place && isThroughLibrary ? `${from},` : origin;

  /** @type {Record<string, () => string>} */
  const wordings = {
    New: () => `${local} gets ${objects}, ${making}`,
    Assign: () => `By this assignment, ${local} gets ${objects}${from}`,
    Load: () =>
      isDirect && graph.cardOf[source].kind === "object"
        ? `${baseIs(source)}, so ${local} gets ${objects} from ${slot(source)}`
        : `By this load, ${local} gets ${objects}${from}`,
    Store: () =>
      place && card.kind === "object"
        ? `${baseIs(set)}, so ${slot(set)} can hold ${objects}${from && `,${from}`}`
        : `${place ? "The store puts" : "The library puts"} ${objects} into ${target}${origin && `,${origin}`}`,
    Receiver: () => `${receiver} can be ${objects}${origin}, so the call runs \`${cardName(card)}\` on it`,
    Argument: () => `${caller} passes ${objects}${detour} to ${target}`,
    Return: () => `\`${cardName(card)}\` returns ${objects}${from}`,
    Result: () => `By this call, ${local} gets ${objects}${from}`,
    "Any instance": () => `Any object of a fitting class can arrive in ${local}, so it gets ${objects}`,
    Unify: () => `${target} has one set with ${partner}, so it gets ${objects}`,
  };
  const sentence = wordings[rule]?.() ?? `${target} gets ${objects}${from}`;
  return `${sentence.replace(/^the/, "The")}.`;
}
