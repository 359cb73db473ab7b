// One tooltip, for the pointer and for the keyboard's focus.

import { byId, element, prose } from "./dom.js";

export function hideTooltip() {
  byId("tooltip").hidden = true;
}

/**
 * @param {Element} target
 * @param {() => string[]} describe Gives its paragraphs, when they are needed.
 */
export function explainOnHover(target, describe) {
  const show = () => {
    const tooltip = byId("tooltip");
    tooltip.replaceChildren(...describe().map((paragraph) => element("p", "", ...prose(paragraph))));
    tooltip.hidden = false;
    const [anchor, { width, height }] = [target.getBoundingClientRect(), tooltip.getBoundingClientRect()];
    const gap = 8;
    const top = anchor.bottom + gap + height < innerHeight ? anchor.bottom + gap : anchor.top - gap - height;
    tooltip.style.left = `${Math.max(gap, Math.min(anchor.left, innerWidth - width - gap))}px`;
    tooltip.style.top = `${Math.max(gap, top)}px`;
  };
  for (const event of ["pointerenter", "focus"]) target.addEventListener(event, show);
  for (const event of ["pointerleave", "blur"]) target.addEventListener(event, hideTooltip);
}
