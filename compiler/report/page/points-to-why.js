// What a chosen variable, field or object of the points-to graph has to do with the others, and by which path.

import { NONE } from "./data.js";
import { button, element, prose } from "./dom.js";
import { cardName, sentenceForHops, setName } from "./points-to-words.js";
import { counted } from "./text.js";

/** @import { Place } from "./data.js" */
/** @import { PointsTo } from "./points-to.js" */
/** @import { Workbench } from "./workbench.js" */

const MOST_OFFERS = 60;
/** More would push the path out of sight, and so come after it. */
const MOST_OFFERS_FIRST = 6;

/**
 * A button for each of some edges.
 * @param {Workbench} workbench
 * @param {PointsTo} graph
 * @param {{ set: number, object: number }[]} edges
 * @param {(edge: { set: number, object: number }) => string} label
 * @param {number} chosen The object whose button is pressed.
 */
function offers(workbench, graph, edges, label, chosen) {
  const rival = workbench.rival && workbench.pointsToUnder(workbench.rival);
  const buttons = edges.slice(0, MOST_OFFERS).map((edge) => {
    const classes = graph.isLackedBy(rival, edge.set, edge.object) ? "differs" : "";
    const offer = button(classes, () => workbench.chooseInGraph(edge), label(edge).replaceAll("`", ""));
    return Object.assign(offer, { ariaPressed: String(edge.object === chosen) });
  });
  const more = edges.length - buttons.length;
  return element("div", "offers", ...buttons, more > 0 ? element("span", "quiet", `and ${more} more`) : "");
}

/**
 * @param {Workbench} workbench
 * @param {PointsTo} graph
 * @param {{ set: number, object: number }} choice
 * @param {(sentence: string, place: Place | null) => HTMLElement} item Makes one line of an explanation.
 */
export function explainChoice(workbench, graph, { set, object }, item) {
  const { analysis, rival, state } = workbench;
  const time = graph.timeAfter(state.step);
  const headline = (/** @type {string} */ words) =>
    element("h2", "", ...prose(`${time < Infinity ? "So far" : `Under ${analysis.name}`}, ${words}.`));
  const holds = (/** @type {number} */ set, /** @type {number} */ object) =>
    Number(graph.members[set].get(object)) < time;
  const nameOf = (/** @type {number} */ object) => `\`${cardName(graph.cards[object])}\``;
  if (set === NONE) {
    const edges = [...graph.sets.keys()].filter((set) => holds(set, object)).map((set) => ({ set, object }));
    const label = (/** @type {{ set: number }} */ edge) => setName(graph, edge.set);
    return [
      headline(`${nameOf(object)} is in ${counted(edges.length, "set")}`),
      offers(workbench, graph, edges, label, NONE),
    ];
  }

  const edges = [...graph.members[set].keys()].filter((id) => holds(set, id)).map((object) => ({ set, object }));
  const followed = edges.find((edge) => edge.object === object)?.object ?? edges[0]?.object ?? NONE;
  const amount =
    edges.length === 1 ? nameOf(followed) : edges.length > 0 ? counted(edges.length, "object") : "no object";
  /** @type {HTMLElement[]} */
  const contents = [headline(`${setName(graph, set)} can point to ${amount}`)];
  const members = offers(workbench, graph, edges, (edge) => nameOf(edge.object), followed);
  if (followed === NONE || !graph.hasReplay) return [...contents, members];
  if (edges.length > 1 && edges.length <= MOST_OFFERS_FIRST) contents.push(members);

  const path = graph.pathTo(set, followed);
  const items = path.map((hop) => item(sentenceForHops(graph, [hop]), graph.hop(hop).reason.place));
  const { place, isLibrary } = graph.objects[followed];
  if (place && graph.hop(path[0]).reason.rule !== "New") {
    items.unshift(item(`${nameOf(followed)} is allocated ${isLibrary ? "in the library" : "here"}.`, place));
  }
  contents.push(element("h3", "", ...prose(`How ${nameOf(followed)} gets there`)), element("ol", "reasons", ...items));
  if (rival && graph.isLackedBy(workbench.pointsToUnder(rival), set, followed)) {
    const other = workbench.pointsToUnder(rival);
    const first = path.find((hop) => graph.isLackedBy(other, graph.hop(hop).set, followed)) ?? path[0];
    const { set: lacking, reason } = graph.hop(first);
    const words = `Under ${rival.name}, ${setName(graph, lacking)} never gets ${nameOf(followed)}.`;
    contents.push(
      element("h3", "", `Where it parts from ${rival.name}`),
      element("ul", "reasons parting", item(words, reason.place)),
    );
  }
  return edges.length > MOST_OFFERS_FIRST ? [...contents, element("h3", "", "All its objects"), members] : contents;
}
