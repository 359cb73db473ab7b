// Why the selected line or method is live or dead.

import { reasonOf } from "./data.js";
import { button, byId, element, fill, prose } from "./dom.js";
import { explainChoice } from "./points-to-why.js";
import { describeMark } from "./source-view.js";
import { baseName, fitted } from "./text.js";

/** @import { Place, Reason } from "./data.js" */
/** @import { Workbench } from "./workbench.js" */

const DEEPEST_INDENT = 6;

/**
 * @param {Workbench} workbench
 * @param {Reason} reason
 */
function reasonItem(workbench, [depth, sentence, place]) {
  const item = element("li", "", element("span", "", ...prose(sentence)));
  item.style.setProperty("--depth", String(Math.min(depth, DEEPEST_INDENT)));
  if (place) {
    // In a class file without its source, a place is the number of a line.
    const { name, text } = workbench.data.files[place[0]];
    const line = text === "" ? place[1] : workbench.linesOf(place[0]).at(place[1]);
    const where = line > 0 ? `${baseName(name)}:${line}` : baseName(name);
    item.append(button("link", () => workbench.visit(place), where));
  }
  return item;
}

/**
 * What the pointer would find on a line, for those who use the keyboard.
 * @param {Workbench} workbench
 * @param {number} file
 * @param {number} line
 */
function notesOn(workbench, file, line) {
  const { values, marks } = workbench.analysis.annotations[file] ?? { values: [], marks: [] };
  const isHere = (/** @type {{ place: Place }} */ { place }) => workbench.linesOf(file).at(place[1]) === line;
  const states = values.filter(isHere).map(({ name, state }) => `\`${name}\` is \`${fitted(state, 120)}\`.`);
  const notes = [...new Set([...states, ...marks.filter(isHere).map((mark) => describeMark(workbench, mark))])];
  if (notes.length === 0) return [];
  const items = notes.map((note) => element("li", "", element("span", "", ...prose(note))));
  return [element("h3", "", "On this line"), element("ul", "reasons", ...items)];
}

/** @param {Workbench} workbench */
function answer(workbench) {
  const { data, analysis, rival, state } = workbench;
  const { subject } = state;
  if ("set" in subject) {
    const item = (/** @type {string} */ words, /** @type {Place | null} */ place) =>
      reasonItem(workbench, [0, words, place]);
    return workbench.pointsTo ? explainChoice(workbench, workbench.pointsTo, subject, item) : [];
  }
  const explanation =
    "method" in subject ? analysis.whyMethod[subject.method] : analysis.whyLine[subject.file]?.[subject.line];
  if (!explanation) return [element("p", "quiet", "Click a line of code to ask why it is live or dead.")];
  const reasons = explanation.reasons.map((reason) => reasonItem(workbench, reasonOf(data, reason)));
  const path = "file" in subject ? data.files[subject.file].name : "";
  const headline = explanation.headline.replace(path, () => baseName(path));
  /** @type {HTMLElement[]} */
  const contents = [element("h2", "", ...prose(headline)), element("ol", "reasons", ...reasons)];
  const parting = explanation.partings[state.rival];
  if (rival && parting !== undefined) {
    const item = reasonItem(workbench, reasonOf(data, parting));
    contents.push(element("h3", "", `Where it parts from ${rival.name}`), element("ul", "reasons parting", item));
  }
  if (state.view === "points-to" && workbench.pointsTo?.hasReplay) {
    contents.push(element("p", "quiet hint", "Click a variable, a field or an arrow to see how an object gets there."));
  }
  return "method" in subject ? contents : [...contents, ...notesOn(workbench, subject.file, subject.line)];
}

/** @param {Workbench} workbench */
export function startWhyView(workbench) {
  workbench.watch(["analysis", "rival", "subject", "step", "view"], () => {
    fill(byId("why"), answer(workbench));
    byId("why").scrollTop = 0;
  });
}
