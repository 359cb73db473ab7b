// The dialog in which the analyses and their options are chosen.

import { byId, element, fill, onClick, typed } from "../../report/page/dom.js";

/** @import { Session } from "./session.js" */

/** @param {Session} session */
export function startOptions(session) {
  const [textbook, saturation] = ["textbook", "saturation"].map((id) => typed(id, HTMLInputElement));
  const boxes = session.allAnalyses.map((value) => Object.assign(element("input", ""), { type: "checkbox", value }));
  fill(
    byId("analysis-choices"),
    boxes.map((box) => element("label", "", box, " ", box.value)),
  );
  session.on("program", () => {
    const { options } = session.project;
    for (const box of boxes) {
      box.checked = options.analyses.includes(box.value);
      box.disabled = box.checked && options.analyses.length === 1;
    }
    textbook.checked = options.textbook;
    saturation.value = options.saturation ?? "";
  });
  for (const box of boxes) {
    box.addEventListener("change", () => {
      const others = session.project.options.analyses.filter((name) => name !== box.value);
      session.choose({ analyses: box.checked ? [...others, box.value] : others });
    });
  }
  textbook.addEventListener("change", () => session.choose({ textbook: textbook.checked }));
  saturation.addEventListener("change", () => {
    if (saturation.reportValidity()) session.choose({ saturation: saturation.value || null });
  });
  onClick("open-options", () => typed("options", HTMLDialogElement).showModal());
}
