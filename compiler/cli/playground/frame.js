// The explorer, in a frame. Its page takes data once, so each analysis gets a new frame. That is loaded ahead of
// time and drawn out of sight, and then takes the old one's place, so nothing flickers.

import { byId, element } from "../../report/page/dom.js";
import { addressOf } from "./server.js";

/** @import { Workbench } from "../../report/page/workbench.js" */

/** @typedef {Window & { openExplorer?: (data: string, fragment: string) => Workbench }} ExplorerWindow */

const stage = byId("stage");

/** @returns {Promise<HTMLIFrameElement>} */
function loadFrame() {
  const frame = Object.assign(element("iframe", "spare"), { title: "Explorer", src: addressOf("explorer.html") });
  stage.append(frame);
  return new Promise((resolve) => frame.addEventListener("load", () => resolve(frame), { once: true }));
}

/** @param {string | undefined} theme */
export function setTheme(theme) {
  for (const page of [document, ...[...stage.querySelectorAll("iframe")].map((frame) => frame.contentDocument)]) {
    const dataset = page?.documentElement?.dataset;
    if (dataset && dataset.theme !== theme) dataset.theme = theme;
  }
}

export class ExplorerFrame {
  #spare = loadFrame();
  /** @type {HTMLIFrameElement | undefined} */
  #shown;

  /** The explorer's view, selection and step, as its address holds them. It is empty until they change. */
  get fragment() {
    return this.#shown?.contentWindow?.location.hash.slice(1) ?? "";
  }

  /**
   * Gives nothing if the data has gone stale while the frame was loading.
   * @param {string} data
   * @param {string} fragment
   * @param {() => boolean} isCurrent
   */
  async show(data, fragment, isCurrent) {
    const frame = await this.#spare;
    if (!isCurrent()) return undefined;
    // The next frame can wait until this one has been painted.
    this.#spare = new Promise((resolve) => setTimeout(() => resolve(loadFrame()), 30));
    /** @type {ExplorerWindow | null} */
    const page = frame.contentDocument && frame.contentWindow;
    try {
      if (!page?.openExplorer) throw new Error("The explorer could not be loaded. Reload the page.");
      const root = page.document.documentElement;
      setTheme(document.documentElement.dataset.theme);
      root.style.fontSize = getComputedStyle(document.documentElement).fontSize;
      const workbench = page.openExplorer(data, fragment);
      new MutationObserver(() => setTheme(root.dataset.theme)).observe(root, { attributeFilter: ["data-theme"] });
      // The editor stands in for the source view, but it cannot show the library.
      workbench.watch(["focus"], () => {
        root.classList.toggle("in-library", workbench.data.files[workbench.state.focus.file].isLibrary);
      });
      // The playground's keys work wherever the focus is.
      page.addEventListener("keydown", (event) => {
        if (!dispatchEvent(new KeyboardEvent("keydown", event))) event.preventDefault();
      });
      const hadFocus = document.activeElement === this.#shown;
      this.#shown?.remove();
      this.#shown = Object.assign(frame, { className: "shown" });
      if (hadFocus) frame.focus();
      return workbench;
    } catch (error) {
      frame.remove();
      throw error;
    }
  }
}
