// What is drawn over the editor's text: the titles of errors, and all that the explorer's source view would show,
// which is dead code, chips, the states of variables and the selection.

import { element, prose } from "../../report/page/dom.js";
import { Listing, describeMention } from "../../report/page/source-view.js";
import { hideTooltip } from "../../report/page/tooltip.js";
import * as cm from "./vendor/libraries.js";

/** @import { Workbench } from "../../report/page/workbench.js" */

/** A set of decorations that moves along with the typing, until an effect replaces it. */
function layer() {
  /** @type {cm.StateEffectType<cm.DecorationSet>} */
  const replace = cm.StateEffect.define();
  const field = cm.StateField.define({
    create: () => cm.Decoration.none,
    update: (decorations, { effects, changes }) =>
      effects.find((effect) => effect.is(replace))?.value ?? decorations.map(changes),
    provide: (field) => cm.EditorView.decorations.from(field),
  });
  return { replace, field };
}

const [findings, selection, messages] = [layer(), layer(), layer()];

/** Something that is shown after a line, and is no part of the text. */
class Note extends cm.WidgetType {
  /** @param {HTMLElement} content */
  constructor(content) {
    super();
    this.content = content;
  }

  toDOM() {
    return this.content;
  }
}

/**
 * @param {number} end
 * @param {HTMLElement} content
 */
function noteAt(end, content) {
  return cm.Decoration.widget({ widget: new Note(content), side: 1 }).range(end);
}

const statesOnHover = cm.hoverTooltip((view, offset) => {
  /** @type {cm.Tooltip | null} */
  let tooltip = null;
  view.state.field(findings.field).between(offset, offset, (/** @type {number} */ pos, end, { spec }) => {
    if (!spec.describe) return;
    const paragraph = (/** @type {string} */ text) => element("p", "", ...prose(text));
    tooltip = { pos, end, create: () => ({ dom: element("div", "states", ...spec.describe().map(paragraph)) }) };
  });
  return tooltip;
});

export const marks = [findings.field, selection.field, messages.field, statesOnHover];

/**
 * @param {cm.EditorView} view Its text is that of `file`.
 * @param {Workbench} workbench
 * @param {number} file
 */
export function showFindings(view, workbench, file) {
  const listing = new Listing(workbench, file);
  const ranges = [];
  for (let line = 1; line <= listing.lines.count; line++) {
    const [from, to] = listing.lines.range(line);
    const [isDead, chips] = [listing.verdicts[line] === "dead", listing.chips(line)];
    const differs = isDead !== (listing.rivalVerdicts[line] === "dead");
    const start = from + Math.max(0, listing.lines.text.slice(from, to).search(/\S/));
    if (differs) ranges.push(cm.Decoration.line({ class: "differs" }).range(from));
    if (isDead && start < to) ranges.push(cm.Decoration.mark({ class: "dead" }).range(start, to));
    if (chips.length > 0) ranges.push(noteAt(to, element("span", "chips", ...chips)));
  }
  for (const [, from, to] of workbench.analysis.annotations[file]?.dead ?? []) {
    if (from < to) ranges.push(cm.Decoration.mark({ class: "dead" }).range(from, to));
  }
  for (const mention of listing.values) {
    const [, from, to] = mention.place;
    const describe = () => describeMention(workbench, mention);
    if (listing.lines.text.slice(from, to) !== mention.name) continue;
    ranges.push(cm.Decoration.mark({ describe }).range(from, to));
  }
  // A chip that is replaced never hears that the pointer has left it.
  hideTooltip();
  view.dispatch({ effects: findings.replace.of(cm.Decoration.set(ranges, true)) });
}

/**
 * @param {cm.EditorView} view Its text is that of `file`.
 * @param {Workbench} workbench
 * @param {number} file
 */
export function showSelection(view, { state: { focus } }, file) {
  const ranges = [];
  if (focus.file === file && focus.line <= view.state.doc.lines) {
    ranges.push(cm.Decoration.line({ class: "selected" }).range(view.state.doc.line(focus.line).from));
    const [, from, to] = focus.place ?? [0, 0, 0];
    if (from < to && to <= view.state.doc.length) ranges.push(cm.Decoration.mark({ class: "lit" }).range(from, to));
  }
  view.dispatch({ effects: selection.replace.of(cm.Decoration.set(ranges, true)) });
}

/**
 * Shows the first message of each line after it.
 * @param {cm.EditorView} view
 * @param {cm.Diagnostic[]} diagnostics
 */
export function showMessages(view, diagnostics) {
  const byEnd = new Map(diagnostics.toReversed().map((it) => [view.state.doc.lineAt(it.from).to, it]));
  const notes = [...byEnd].map(([end, it]) =>
    noteAt(end, element("span", `message ${it.severity}`, ...prose(it.message))),
  );
  view.dispatch({ effects: messages.replace.of(cm.Decoration.set(notes, true)) });
}
