// The page's address holds what it shows, so that a link leads to the same view, selection and step. Things go by their
// names where they have any, so a link survives most edits of the program. What no longer exists is ignored.

import { NONE, lastUpTo, numbersOf } from "./data.js";
import { BEFORE_START, FIXED_POINT, SCOPES, USUAL, VIEWS } from "./workbench.js";

/** @import { State, Workbench } from "./workbench.js" */

/** Browsers refuse to change the address more often. */
const MILLISECONDS_BETWEEN_ADDRESSES = 120;

/** @param {Workbench} workbench */
function fragmentOf(workbench) {
  const { data, analysis, rival, state } = workbench;
  const { subject, focus, step, companion } = state;
  const graph = "set" in subject ? workbench.pointsTo : undefined;
  const { set, object } = "set" in subject ? subject : { set: NONE, object: NONE };
  const entries = {
    view: state.view,
    analysis: analysis.name,
    against: data.analyses.length > 2 && rival?.name,
    method: data.methods[state.method].name,
    beside: companion !== USUAL && (data.methods[companion]?.name ?? "nothing"),
    file: data.files[focus.file].name,
    line: focus.line,
    text: focus.place?.slice(1).join("-"),
    flow: focus.flow,
    ssa: focus.ssaLine,
    why: "method" in subject ? "method" : "line" in subject && subject.line !== focus.line && subject.line,
    set: set !== NONE && graph?.keyOf(set),
    context: graph?.cardOf[set]?.context.join(),
    object: graph?.objects[object]?.site,
    heap: graph?.objects[object]?.context.join(),
    pair: state.isSideBySide && "yes",
    extent: state.extent,
    steps: state.scope !== SCOPES[0] && state.scope,
    step: step === BEFORE_START ? "start" : step !== FIXED_POINT && step,
  };
  const given = Object.entries(entries).filter(([, value]) => value || value === 0);
  // These characters are common in names, and mean nothing in a fragment.
  const escaped = (/** @type {unknown} */ value) =>
    encodeURIComponent(String(value)).replace(/%(2C|2F|3A|40|24)/g, decodeURIComponent);
  return given.map(([key, value]) => `${key}=${escaped(value)}`).join("&");
}

/**
 * @param {Workbench} workbench
 * @param {URLSearchParams} words
 */
function restoreSelection(workbench, words) {
  const { methods, files } = workbench.data;
  const number = (/** @type {string} */ key) =>
    /^\d+$/.test(words.get(key) ?? "") ? Number(words.get(key)) : undefined;
  const named = (/** @type {string} */ key) => numbersOf(methods).find((id) => methods[id].name === words.get(key));
  const [method, line] = [named("method"), number("line")];
  const file = words.has("file")
    ? files.findIndex(({ name }) => name === words.get("file"))
    : workbench.state.focus.file;
  if (method !== undefined) workbench.chooseMethod(method);
  if (file !== NONE && line && line <= workbench.linesOf(file).count) {
    if (words.get("why") !== "method") workbench.chooseLine(file, number("why") ?? line);
    const [from, to] = (words.get("text") ?? "").split("-").map(Number);
    const isOnLine = from <= to && workbench.linesOf(file).at(from) === line;
    const flow = number("flow") ?? NONE;
    const isFlow = flow !== NONE && workbench.replay?.flows.label[flow] !== undefined;
    /** @type {State["focus"]} */
    const focus = { file, line, place: isOnLine ? [file, from, to] : undefined, ssaLine: number("ssa") };
    workbench.change({ method: method ?? workbench.state.method, focus: isFlow ? { ...focus, flow } : focus });
  }
  workbench.change({ companion: words.has("beside") ? (named("beside") ?? NONE) : USUAL });
  const graph = words.has("set") || words.has("object") ? workbench.pointsTo : undefined;
  if (graph) {
    const set = graph.findSet(words.get("set") ?? "", words.get("context") ?? "");
    const object = graph.findObject(words.get("object") ?? "", words.get("heap") ?? "", set);
    if (set !== NONE || object !== NONE) workbench.change({ subject: { set, object } });
  }
  const steps = words.has("step") ? (workbench.replay ?? workbench.pointsTo)?.steps : undefined;
  const step = steps?.[lastUpTo(steps, number("step") ?? NONE)];
  workbench.change({ step: step ?? (steps && words.get("step") === "start" ? BEFORE_START : FIXED_POINT) });
}

/**
 * Shows what a fragment says.
 * @param {Workbench} workbench
 * @param {string} fragment
 */
export function restore(workbench, fragment) {
  const words = new URLSearchParams(fragment.replace(/^#/, ""));
  const [analysis, rival] = ["analysis", "against"].map((key) =>
    workbench.data.analyses.findIndex(({ name }) => name === words.get(key)),
  );
  if (analysis !== NONE) workbench.chooseAnalysis(analysis);
  if (rival !== NONE && rival !== workbench.state.analysis) workbench.change({ rival });
  const among = (/** @type {string[]} */ choices, /** @type {string} */ key) =>
    choices.find((it) => it === words.get(key));
  workbench.change({
    view: among(VIEWS, "view") ?? workbench.state.view,
    scope: among(SCOPES, "steps") ?? SCOPES[0],
    extent: among(["whole", "near"], "extent") ?? "",
    isSideBySide: words.get("pair") === "yes",
  });
  restoreSelection(workbench, words);
}

/**
 * From now on, the address and the state follow each other.
 * @param {Workbench} workbench
 */
export function startAddress(workbench) {
  let [isWaiting, isStale] = [true, false];
  const write = () => {
    isStale = isWaiting;
    if (isWaiting) return;
    history.replaceState(null, "", `#${fragmentOf(workbench)}`);
    isWaiting = true;
    setTimeout(() => {
      isWaiting = false;
      if (isStale) write();
    }, MILLISECONDS_BETWEEN_ADDRESSES);
  };
  workbench.watch(/** @type {(keyof State)[]} */ (Object.keys(workbench.state)), write);
  // The address that opened the page stays until something changes.
  [isWaiting, isStale] = [false, false];
  addEventListener("hashchange", () => restore(workbench, location.hash));
}
