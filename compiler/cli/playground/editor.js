// The editor: CodeMirror, showing the session's file. Each file keeps its own cursor and history of undoing.

import { byId } from "../../report/page/dom.js";
import { marks } from "./marks.js";
import * as cm from "./vendor/libraries.js";

/** @import { Session } from "./session.js" */

/** The explorer's classes, so that code looks the same in both. */
const highlighter = cm.tagHighlighter([
  { tag: [cm.tags.keyword, cm.tags.bool, cm.tags.standard(cm.tags.typeName)], class: "keyword" },
  { tag: [cm.tags.string, cm.tags.number], class: "literal" },
  { tag: cm.tags.comment, class: "comment" },
]);

/** Marks a change that the session made, and so need not hear of. */
const FROM_SESSION = "session";

const keys = [...cm.closeBracketsKeymap, ...cm.defaultKeymap, ...cm.searchKeymap, ...cm.historyKeymap];
const extensions = [
  cm.lintGutter(),
  cm.lineNumbers(),
  cm.history(),
  cm.highlightSpecialChars(),
  cm.indentOnInput(),
  cm.indentUnit.of("    "),
  cm.bracketMatching(),
  cm.closeBrackets(),
  cm.syntaxHighlighting(highlighter),
  cm.EditorView.lineWrapping,
  cm.EditorView.contentAttributes.of({ "aria-label": "Program text" }),
  cm.keymap.of([...keys.filter(({ key }) => key !== "Mod-Enter"), ...cm.lintKeymap, cm.indentWithTab]),
  marks,
];

export class Editor {
  view = new cm.EditorView({ parent: byId("editor") });
  /** Called when the user puts the cursor on another line. */
  onLineChange = () => {};
  /** @type {Map<string, cm.EditorState>} */
  #states = new Map();
  #shown = "";

  /** @param {Session} session */
  constructor(session) {
    const listener = cm.EditorView.updateListener.of((update) => {
      if (update.transactions.some((transaction) => transaction.isUserEvent(FROM_SESSION))) return;
      const lineIn = (/** @type {cm.EditorState} */ state) => state.doc.lineAt(state.selection.main.head).number;
      const isClick = update.transactions.some((transaction) => transaction.isUserEvent("select.pointer"));
      if (update.docChanged) session.edit(update.state.doc.toString());
      else if (isClick || lineIn(update.state) !== lineIn(update.startState)) this.onLineChange();
    });
    session.on("file", () => {
      const { project, name } = session;
      const [key, text] = [`${project.key} ${name}`, project.text(name)];
      if (key !== this.#shown) {
        this.#states.set(this.#shown, this.view.state);
        const language = name.endsWith(".ssa") ? [] : cm.java();
        const fresh = () => cm.EditorState.create({ doc: text, extensions: [extensions, language, listener] });
        this.view.setState(this.#states.get(key) ?? fresh());
        this.view.dispatch({ scrollIntoView: true });
        this.#shown = key;
      }
      if (text !== this.text) this.#replace(text);
    });
  }

  get text() {
    return this.view.state.doc.toString();
  }

  get cursor() {
    const { doc, selection } = this.view.state;
    return { offset: selection.main.head, line: doc.lineAt(selection.main.head).number };
  }

  /**
   * As a step of its own, which the user can undo.
   * @param {string} text
   */
  #replace(text) {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: Math.min(this.cursor.offset, text.length) },
      annotations: cm.isolateHistory.of("full"),
      userEvent: FROM_SESSION,
    });
  }

  /** @param {number} offset */
  goTo(offset) {
    const anchor = Math.min(offset, this.view.state.doc.length);
    const effects = cm.EditorView.scrollIntoView(anchor, { y: "nearest", yMargin: 40 });
    // The page itself must not scroll, as it would on a narrow screen, where the editor is above the explorer.
    const { scrollY } = window;
    this.view.dispatch({ selection: { anchor }, effects, userEvent: FROM_SESSION });
    if (!this.view.hasFocus) requestAnimationFrame(() => scrollTo({ top: scrollY }));
  }
}
