// The tabs under the editor, and the two bars that can be dragged to share out the room.

import { byId } from "../../report/page/dom.js";

const tabs = [...byId("panels").querySelectorAll("button")];
/** The least and the most of the room, in percent, that the editor can have. */
const [LEAST_SHARE, MOST_SHARE] = [15, 85];

/** @param {string | undefined} name */
export function showPanel(name) {
  for (const tab of tabs) {
    tab.ariaPressed = String(tab.dataset.panel === name);
    byId(tab.dataset.panel ?? "").hidden = tab.dataset.panel !== name;
  }
  byId("panels").dispatchEvent(new Event("change"));
}

/** @param {() => void} listener */
export function onPanelChange(listener) {
  byId("panels").addEventListener("change", listener);
}

/**
 * @param {string} id
 * @param {"width" | "height"} dimension
 */
function startSplitter(id, dimension) {
  const splitter = byId(id);
  const moveTo = (/** @type {DOMPoint | PointerEvent} */ { x, y }) => {
    const share = dimension === "width" ? x / innerWidth : y / innerHeight;
    const percent = Math.min(MOST_SHARE, Math.max(LEAST_SHARE, 100 * share));
    document.body.style.setProperty(`--editor-${dimension}`, `${percent}${dimension === "width" ? "vw" : "vh"}`);
  };
  splitter.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  });
  splitter.addEventListener("pointermove", (event) => splitter.hasPointerCapture(event.pointerId) && moveTo(event));
  splitter.addEventListener("keydown", ({ key }) => {
    const step = { ArrowLeft: -30, ArrowUp: -30, ArrowRight: 30, ArrowDown: 30 }[key];
    const { x, y } = splitter.getBoundingClientRect();
    if (step) moveTo(new DOMPoint(x + step, y + step));
  });
}

export function startPanels() {
  for (const tab of tabs) tab.addEventListener("click", () => showPanel(tab.dataset.panel));
  startSplitter("column-splitter", "width");
  startSplitter("row-splitter", "height");
}
