// A drawing that can be zoomed and dragged, and the boxes and arrows on it.

import { button, byId, element, legendEntry, shape } from "./dom.js";

/** @import { Box } from "./layout.js" */
/** @import { Content } from "./dom.js" */

const CANVAS_MARGIN = 16;
const ZOOM_FACTOR = 1.25;

export class Canvas {
  #width = 1;
  #height = 1;
  #scale = 1;

  /**
   * @param {string} id
   * @param {string} toolsId
   * @param {number} [leastScale] Rather than shrink the picture further, the canvas scrolls.
   */
  constructor(id, toolsId, leastScale = 0.7) {
    this.leastScale = leastScale;
    this.scroller = byId(id);
    const tool = (/** @type {string} */ label, /** @type {string} */ title, /** @type {() => void} */ action) =>
      Object.assign(button(label.length > 1 ? "" : "icon", action, label), { title, ariaLabel: title });
    byId(toolsId).append(
      tool("−", "Zoom out (−)", () => this.zoom(-1)),
      tool("+", "Zoom in (+)", () => this.zoom(1)),
      tool("Fit", "Fit the whole figure (0)", () => this.fit()),
    );
    this.scroller.addEventListener("pointermove", ({ buttons, pointerType, movementX, movementY }) => {
      if (buttons === 1 && pointerType === "mouse") this.scroller.scrollBy(-movementX, -movementY);
    });
    this.scroller.addEventListener("wheel", (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.zoom(-Math.sign(event.deltaY) / 2);
    });
    new ResizeObserver(() => this.#fitReadably()).observe(this.scroller, { box: "border-box" });
  }

  /**
   * @param {SVGElement} picture
   * @param {{ width: number, height: number }} size
   * @param {number} [middle] What to centre, if the picture is too wide to be seen whole.
   */
  show(picture, { width, height }, middle = width / 2) {
    [this.#width, this.#height] = [width + 2 * CANVAS_MARGIN, height + 2 * CANVAS_MARGIN];
    const viewBox = [-CANVAS_MARGIN, -CANVAS_MARGIN, this.#width, this.#height].join(" ");
    this.scroller.replaceChildren(shape("svg", { viewBox }, picture));
    this.#fitReadably();
    this.scroller.scrollTo((middle + CANVAS_MARGIN) * this.#scale - this.scroller.clientWidth / 2, 0);
  }

  /** @param {Content[]} contents */
  showMessage(...contents) {
    this.scroller.replaceChildren(element("div", "message", ...contents));
  }

  /** @param {number} notches */
  zoom(notches) {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.scroller;
    const before = this.#scale;
    this.#setScale(Math.min(4, Math.max(0.05, before * ZOOM_FACTOR ** notches)));
    const centred = (/** @type {number} */ start, /** @type {number} */ length) =>
      ((start + length / 2) * this.#scale) / before - length / 2;
    this.scroller.scrollTo(centred(scrollLeft, clientWidth), centred(scrollTop, clientHeight));
  }

  fit() {
    this.#setScale(Math.min(this.#fitting().whole, 3));
  }

  #fitting() {
    const scrollbar = 16;
    const wide = (this.scroller.offsetWidth - scrollbar) / this.#width;
    return { wide, whole: Math.min(wide, (this.scroller.offsetHeight - scrollbar) / this.#height) };
  }

  /** Shows the whole, or else the whole width, as long as labels stay about as large as the page's text. */
  #fitReadably() {
    const usual = parseFloat(getComputedStyle(document.documentElement).fontSize) / 15;
    const { wide, whole } = this.#fitting();
    const byWidth = Math.max(this.leastScale * usual, Math.min(wide, 0.95 * usual));
    this.#setScale(whole >= 0.7 * usual ? Math.min(whole, 1.4 * usual) : byWidth);
  }

  /** @param {number} scale */
  #setScale(scale) {
    this.#scale = scale;
    const svg = this.scroller.querySelector("svg");
    if (svg) Object.assign(svg.style, { width: `${this.#width * scale}px`, height: `${this.#height * scale}px` });
  }
}

/**
 * A box that the pointer or the keyboard can choose.
 * @param {Box} box
 * @param {boolean} isRound
 * @param {() => void} choose
 * @param {SVGElement[]} texts
 */
export function drawBox({ x, y, width, height }, isRound, choose, ...texts) {
  const outline = shape("rect", { x: -width / 2, y: -height / 2, width, height, rx: isRound ? 14 : 3 });
  const box = shape("g", { transform: `translate(${x},${y})`, tabindex: 0, role: "button" }, outline, ...texts);
  box.addEventListener("click", choose);
  box.addEventListener("keydown", ({ key }) => key === "Enter" && choose());
  return box;
}

/**
 * @param {string} classes
 * @param {string} meaning
 */
export function arrowEntry(classes, meaning) {
  const arrow = shape("path", { class: `edge ${classes}`, d: "M0,7 H38" });
  return legendEntry(shape("svg", { viewBox: "0 0 40 14", class: "arrow" }, arrow), meaning);
}

/**
 * @param {string} classes
 * @param {string} meaning
 */
export function boxEntry(classes, meaning) {
  const box = shape("g", { class: `box ${classes}` }, shape("rect", { x: 1, y: 1, width: 20, height: 12, rx: 3 }));
  return legendEntry(shape("svg", { viewBox: "0 0 22 14" }, box), meaning);
}
