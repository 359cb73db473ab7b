// The header, the tabs and the keyboard.

import { NONE, numbersOf } from "./data.js";
import { button, byId, element, fill, onClick, typed } from "./dom.js";
import { BEFORE_START, FIXED_POINT } from "./workbench.js";
import { counted, sized } from "./text.js";
import { hideTooltip } from "./tooltip.js";

/** @import { Canvas } from "./canvas.js" */
/** @import { Player } from "./replay-view.js" */
/** @import { Workbench } from "./workbench.js" */

const LEAST_WIDTH_FOR_SSA = 700;

/**
 * The first line of each stretch of code that is dead under just one of the two analyses.
 * @param {Workbench} workbench
 */
export function differencesOf({ analysis, rival = analysis }) {
  return numbersOf(analysis.whyLine).flatMap((file) => {
    const lines = numbersOf(analysis.whyLine[file]);
    const differs = (/** @type {number} */ line) =>
      (analysis.whyLine[file]?.[line]?.verdict === "dead") !== (rival.whyLine[file]?.[line]?.verdict === "dead");
    return lines.filter((line, index) => differs(line) && !differs(lines[index - 1])).map((line) => ({ file, line }));
  });
}

/**
 * Selects the nearest of some lines after the focus, or before it, going round at the end.
 * @param {Workbench} workbench
 * @param {{ file: number, line: number }[]} lines
 * @param {1 | -1} direction
 */
function moveAmong(workbench, lines, direction) {
  const { focus } = workbench.state;
  const ordered = direction > 0 ? lines : lines.toReversed();
  const next = ordered.find(({ file, line }) => direction * (file - focus.file || line - focus.line) > 0) ?? ordered[0];
  if (next) workbench.chooseLine(next.file, next.line);
}

/**
 * @param {Workbench} workbench
 * @param {1 | -1} direction
 */
function moveByLine(workbench, direction) {
  const { file } = workbench.state.focus;
  moveAmong(
    workbench,
    numbersOf(workbench.analysis.whyLine[file]).map((line) => ({ file, line })),
    direction,
  );
}

function toggleTheme() {
  const { dataset } = document.documentElement;
  dataset.theme = dataset.theme === "dark" ? "light" : "dark";
}

/** @param {boolean} isShown */
function showSsa(isShown) {
  byId("ssa").hidden = !isShown;
  byId("toggle-ssa").ariaPressed = String(isShown);
}

/** @param {Workbench} workbench */
function startAnalysisSwitch(workbench) {
  const { analyses } = workbench.data;
  const rivals = typed("rival", HTMLSelectElement);
  const choices = analyses.map((_, index) => button("", () => workbench.chooseAnalysis(index)));
  workbench.watch(["sizes"], () => {
    const { sizes } = workbench.state;
    for (const [index, { name, reachable }] of analyses.entries()) {
      const size = sizes ? ` · ${sized(sizes.bytes[index])}` : "";
      const figures = counted(numbersOf(reachable).length, "method") + size;
      fill(choices[index], [element("strong", "", name), element("span", "", figures)]);
    }
  });
  fill(byId("analyses"), choices);
  byId("analyses").classList.toggle("crowded", analyses.length > 3);
  byId("against").hidden = analyses.length < 3;
  workbench.watch(["analysis", "rival"], () => {
    const { analysis, rival } = workbench.state;
    for (const [index, choice] of choices.entries()) choice.ariaPressed = String(index === analysis);
    const options = analyses.map(({ name }, index) => new Option(name, String(index), false, index === rival));
    fill(rivals, options.toSpliced(analysis, 1));
    const count = differencesOf(workbench).length;
    const summary = count > 0 ? `${counted(count, "difference")} from` : "the same live lines as";
    byId("differences").textContent =
      workbench.rival && numbersOf(workbench.analysis.whyLine).length > 0 ? `${summary} ${workbench.rival.name}` : "";
    for (const id of ["previous-difference", "next-difference"]) byId(id).hidden = count === 0;
  });
  rivals.addEventListener("change", () => workbench.change({ rival: Number(rivals.value) }));
}

/** @param {Workbench} workbench */
function startFinder(workbench) {
  const { methods } = workbench.data;
  const finder = typed("find", HTMLInputElement);
  const isLive = (/** @type {number} */ id) => workbench.data.analyses.some(({ reachable }) => id in reachable);
  const rank = (/** @type {number} */ id) => (methods[id].isLibrary ? 2 : Number(!isLive(id)));
  const ids = numbersOf(methods).sort((one, other) => rank(one) - rank(other));
  const list = () =>
    fill(
      byId("method-names"),
      ids.map((id) => new Option(methods[id].title)),
    );
  finder.addEventListener("focus", list, { once: true });
  finder.addEventListener("change", () => {
    const words = finder.value.trim().toLowerCase();
    const title = (/** @type {number} */ id) => methods[id].title.toLowerCase();
    const found = ids.find((id) => title(id) === words) ?? ids.find((id) => title(id).includes(words));
    finder.ariaInvalid = String(found === undefined);
    if (!words || found === undefined) return;
    workbench.chooseMethod(found);
    finder.value = "";
    byId("source").focus();
  });
}

/** @param {Workbench} workbench */
export function startControls(workbench) {
  const { main, methods } = workbench.data;
  byId("program").textContent = main === null ? "Program" : methods[main].title.replace(/\.[^.]*\(.*/, "");
  document.documentElement.dataset.theme ??= matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  // Two graphs need the room.
  showSsa(workbench.companion === NONE && byId("figure-pane").offsetWidth >= LEAST_WIDTH_FOR_SSA);
  startAnalysisSwitch(workbench);
  startFinder(workbench);
  const tabs = [...byId("views").querySelectorAll("button")];
  for (const tab of tabs) tab.addEventListener("click", () => workbench.change({ view: tab.dataset.view }));
  workbench.watch(["view"], () => {
    for (const tab of tabs) tab.ariaPressed = String(tab.dataset.view === workbench.state.view);
    for (const part of document.querySelectorAll("[data-of]")) {
      part.toggleAttribute("hidden", part.getAttribute("data-of") !== workbench.state.view);
    }
  });
  workbench.watch(["analysis", "view", "focus"], hideTooltip);
  onClick("theme", toggleTheme);
  onClick("toggle-ssa", () => showSsa(Boolean(byId("ssa").hidden)));
  onClick("next-difference", () => moveAmong(workbench, differencesOf(workbench), 1));
  onClick("previous-difference", () => moveAmong(workbench, differencesOf(workbench), -1));
  onClick("open-help", () => typed("help", HTMLDialogElement).showModal());
  onClick("close-help", () => typed("help", HTMLDialogElement).close());
}

/**
 * Whether the focused control has its own use for a key.
 * @param {KeyboardEvent} event
 */
function isForControl({ target, key }) {
  if (target instanceof HTMLInputElement) return target.type !== "range" && key !== "Escape";
  if (target instanceof HTMLSelectElement) return key === " " || key.endsWith("Up") || key.endsWith("Down");
  return target instanceof HTMLButtonElement && key === " ";
}

/**
 * @param {Workbench} workbench
 * @param {Player} player
 * @param {Partial<Record<string, Canvas>>} canvases By view.
 */
export function startKeyboard(workbench, player, canvases) {
  const press = (/** @type {string} */ id) => () => byId(id).click();
  const canvas = () => canvases[workbench.state.view];
  /** @type {Partial<Record<string, () => void>>} */
  const anywhere = {
    a: () => workbench.chooseAnalysis((workbench.state.analysis + 1) % workbench.data.analyses.length),
    c: () => workbench.state.view === "points-to" && byId("toggle-pair").click(),
    g: () => workbench.change({ view: "points-to" }),
    j: () => moveByLine(workbench, 1),
    k: () => moveByLine(workbench, -1),
    n: press("next-difference"),
    p: press("previous-difference"),
    s: press("toggle-ssa"),
    t: toggleTheme,
    w: () => document.body.classList.toggle("wide"),
    1: () => workbench.change({ view: "flows" }),
    2: () => workbench.change({ view: "calls" }),
    3: () => workbench.change({ view: "size" }),
    0: () => canvas()?.fit(),
    "+": () => canvas()?.zoom(1),
    "=": () => canvas()?.zoom(1),
    "-": () => canvas()?.zoom(-1),
    "/": () => byId("find").focus(),
    "?": press("open-help"),
    escape: () => byId("source").focus(),
  };
  /** @type {typeof anywhere} */
  const inReplay = {
    arrowright: () => player.forward(),
    arrowleft: () => player.back(),
    home: () => player.jump(BEFORE_START),
    end: () => player.jump(FIXED_POINT),
    " ": () => player.toggle(),
  };
  /** @type {typeof anywhere} */
  const inSource = { arrowdown: anywhere.j, arrowup: anywhere.k };
  // A button that was clicked would otherwise keep the space bar for itself.
  document.addEventListener("click", ({ target, detail }) => {
    if (detail > 0 && target instanceof Element) target.closest("button")?.blur();
  });
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (isForControl(event) || typed("help", HTMLDialogElement).open) return;
    const key = event.key.toLowerCase();
    const action =
      anywhere[key] ??
      (player.isShown ? inReplay[key] : undefined) ??
      (event.target === byId("source") ? inSource[key] : undefined);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
