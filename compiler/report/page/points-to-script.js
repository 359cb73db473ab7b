// The replay of a points-to graph: each step is one constraint that makes one set of the application grow.

import { NONE } from "./data.js";
import { byId, element, fill, prose } from "./dom.js";
import { CONSTRAINTS, sentenceForHops } from "./points-to-words.js";
import { counted } from "./text.js";
import { BEFORE_START, FIXED_POINT } from "./workbench.js";

/** @import { PointsTo } from "./points-to.js" */
/** @import { Script } from "./replay-view.js" */
/** @import { Workbench } from "./workbench.js" */

/**
 * @param {Workbench} workbench
 * @param {PointsTo} graph
 * @returns {Script}
 */
export function pointsToScript(workbench, graph) {
  return {
    steps: graph.steps,

    follow(step) {
      const { set, object, reason } = graph.hop(step);
      const { method } = graph.cardOf[set];
      const place = reason.place ?? graph.sets[set].place;
      const home = method === NONE && place ? workbench.methodAround(place) : method;
      return { ...(home === NONE ? {} : { method: home }), subject: { set, object }, ...workbench.focusOn(place) };
    },

    narrate(step) {
      const hops = graph.hopsOfStep.get(step);
      const rule = hops ? graph.hop(step).reason.rule : step === BEFORE_START ? "Start" : "Fixed point";
      const [statement, constraint] = CONSTRAINTS[rule] ?? ["", "pt(x) is the set of objects that x can point to"];
      const lead = statement ? [element("code", "statement", statement), element("span", "quiet", "⟹")] : [];
      fill(byId("constraint"), [...lead, element("span", "formula", ...prose(constraint))]);
      if (hops) return { rule, sentence: sentenceForHops(graph, hops) };
      if (step !== FIXED_POINT) return { rule, sentence: "No method is reachable yet, and every set is empty." };
      const edges = graph.members.reduce((sum, { size }) => sum + size, 0);
      const total = `${counted(edges, "edge")} from ${counted(graph.sets.length, "set")} of your code`;
      return {
        rule,
        sentence: `Every constraint holds, so no set can grow. ${workbench.analysis.name} finds ${total}.`,
      };
    },
  };
}
