// Errors and warnings: underlined in the editor, with their titles after the line, and listed in a panel.

import { button, byId, element, fill, prose } from "../../report/page/dom.js";
import { baseName } from "../../report/page/text.js";
import { showMessages } from "./marks.js";
import * as cm from "./vendor/libraries.js";

/** @import { Editor } from "./editor.js" */
/** @import { Label, Problem, Program } from "./server.js" */
/** @import { Session } from "./session.js" */

/** @param {Problem} problem */
function describe({ title, labels, hint }) {
  const notes = [labels[0]?.text, hint && `help: ${hint}`].filter((note) => typeof note === "string" && note !== "");
  return [element("p", "", ...prose(title)), ...notes.map((note) => element("p", "quiet", ...prose(note ?? "")))];
}

export class Problems {
  /** @type {Problem[]} */
  #problems = [];
  /** @type {Program["files"]} The texts that they point into. */
  #files = [];

  /**
   * @param {Session} session
   * @param {Editor} editor
   */
  constructor(session, editor) {
    this.session = session;
    this.editor = editor;
    session.on("file", () => this.#underline());
  }

  /**
   * @param {Problem[]} problems
   * @param {Program} program
   */
  show(problems, { files }) {
    [this.#problems, this.#files] = [problems, files];
    const items = problems.map((problem) =>
      element(
        "li",
        problem.severity,
        ...describe(problem),
        ...problem.labels.map((it, at) => this.#link(it, at === 0)),
      ),
    );
    fill(byId("problems"), [items.length > 0 ? element("ol", "", ...items) : element("p", "quiet", "There are none.")]);
    Object.assign(byId("problem-count"), { hidden: items.length === 0, textContent: String(items.length) });
    this.#underline();
  }

  /**
   * @param {Label} label
   * @param {boolean} isFirst
   */
  #link({ file, line, from, text }, isFirst) {
    const place = `${baseName(file)}:${line}`;
    const visit = () => {
      this.session.open(this.session.project, file);
      this.editor.view.focus();
      this.editor.goTo(from);
    };
    const link = this.#files.some(({ name }) => name === file) ? button("link", visit, place) : place;
    return element("p", "quiet", link, " ", ...prose(isFirst ? "" : text));
  }

  #underline() {
    const { view, text } = this.editor;
    if (!this.#files.some((file) => file.name === this.session.name && file.text === text)) return;
    const diagnostics = this.#problems.flatMap((problem) => {
      const label = problem.labels.find(({ file }) => file === this.session.name);
      if (!label) return [];
      // A span over several lines is underlined on its first.
      const from = Math.min(label.from, text.length);
      const to = Math.max(from, Math.min(label.to, view.state.doc.lineAt(from).to));
      const renderMessage = () => element("div", "", ...describe(problem));
      return [{ from, to, severity: problem.severity, message: problem.title, renderMessage }];
    });
    view.dispatch(cm.setDiagnostics(view.state, diagnostics));
    showMessages(view, diagnostics);
  }
}
