// Analyses the program after each change, and keeps the editor and the explorer on the same line.

import { byId, fill, prose } from "../../report/page/dom.js";
import { Listing } from "../../report/page/source-view.js";
import { ExplorerFrame } from "./frame.js";
import { showFindings, showSelection } from "./marks.js";
import { Jobs, messageOf } from "./server.js";

/** @import { Workbench } from "../../report/page/workbench.js" */
/** @import { Editor } from "./editor.js" */
/** @import { Problems } from "./problems.js" */
/** @import { Problem } from "./server.js" */
/** @import { Session } from "./session.js" */

/** In milliseconds. Keys that come faster than this, as when one is held down, start no job. */
const PAUSE = 20;
/** In milliseconds, how often the address follows the explorer. Browsers refuse to change it much faster. */
const ADDRESS_INTERVAL = 400;

export class Follower {
  /** @type {Workbench | undefined} */
  workbench;
  #jobs = new Jobs();
  #frame = new ExplorerFrame();
  /** Counts the changes to the program. */
  #revision = 0;
  /** The project that the explorer shows, or nothing if the next analysis is to open where the address says. */
  #explored = "";
  #analyses = "";
  #isEditorChoosing = false;

  /**
   * @param {Session} session
   * @param {Editor} editor
   * @param {Problems} problems
   */
  constructor(session, editor, problems) {
    this.session = session;
    this.editor = editor;
    this.problems = problems;
    editor.onLineChange = () => this.#chooseCursorLine();
    session.on("file", () => this.#mark());
    session.on("program", () => this.#analyzeSoon());
    addEventListener("hashchange", () => {
      this.#explored = "";
      session.readAddress();
      this.#analyzeSoon();
    });
    setInterval(() => this.#rememberPlace(), ADDRESS_INTERVAL);
    addEventListener("beforeunload", () => this.#rememberPlace());
  }

  #rememberPlace() {
    const { fragment } = this.#frame;
    if (this.#explored !== this.session.project.key || !fragment || fragment === this.session.fragment) return;
    this.session.fragment = fragment;
    this.session.writeAddress();
  }

  /**
   * @param {"working" | "current" | "failed"} state
   * @param {string} status
   * @param {string} [obstacle] What keeps the explorer from showing this program.
   */
  #report(state, status, obstacle = "") {
    document.body.dataset.state = state;
    byId("status").textContent = status;
    if (state === "working") return;
    byId("stage").classList.toggle("stale", state === "failed");
    byId("obstacle").hidden = !obstacle;
    fill(byId("obstacle"), prose(obstacle));
  }

  #analyzeSoon() {
    const [revision, since] = [++this.#revision, performance.now()];
    const isCurrent = () => revision === this.#revision;
    this.#jobs.stop();
    this.#report("working", "analysing…");
    const analyze = () =>
      this.#analyze(since, isCurrent).catch((error) => this.#report("failed", "", messageOf(error)));
    setTimeout(() => isCurrent() && analyze(), PAUSE);
  }

  /**
   * @param {number} since
   * @param {() => boolean} isCurrent
   */
  async #analyze(since, isCurrent) {
    const { program } = this.session;
    /** @type {Problem[]} */
    const found = [];
    let isShown = false;
    for await (const { problems, explorer, sizes, stopped } of this.#jobs.start({ ...program, task: "analyze" })) {
      found.push(...(problems ?? []));
      if (problems) this.problems.show(found, program);
      if (explorer) {
        await this.#show(explorer, isCurrent);
        isShown = true;
        if (isCurrent()) this.#report("current", `analysed in ${Math.round(performance.now() - since)} ms`);
      }
      if (sizes) this.workbench?.setSizes(sizes);
      const obstacle = stopped ?? problems?.find(({ severity }) => severity === "error")?.title;
      if (obstacle && isShown) this.#report("current", "the sizes could not be measured");
      else if (obstacle) this.#report("failed", "not analysed", obstacle);
    }
  }

  /**
   * @param {string} data
   * @param {() => boolean} isCurrent
   */
  async #show(data, isCurrent) {
    const { session, editor } = this;
    this.#rememberPlace();
    const isNew = this.#explored !== session.project.key;
    // After the user has chosen other analyses, the explorer opens on the last of them, in the view that suits it.
    const analyses = `${session.project.options.analyses} ${session.project.options.textbook}`;
    if (!isNew && analyses !== this.#analyses) {
      session.fragment = session.fragment.replace(/(^|&)(analysis|against|view|flow|step)=[^&]*/g, "");
    }
    const workbench = await this.#frame.show(data, session.fragment, isCurrent);
    if (!workbench) return;
    this.#analyses = analyses;
    [this.workbench, this.#explored] = [workbench, session.project.key];
    if (editor.view.hasFocus) this.#chooseCursorLine();
    workbench.watch(["analysis", "rival"], () => this.#mark());
    let mayMoveCursor = isNew && !editor.view.hasFocus;
    workbench.watch(["focus"], () => {
      if (mayMoveCursor && !this.#isEditorChoosing && !editor.view.hasFocus) this.#goToFocus(workbench);
      const file = this.#fileInEditor(workbench);
      if (file >= 0) showSelection(editor.view, workbench, file);
    });
    mayMoveCursor = true;
  }

  /**
   * The explorer's number for the file in the editor, or -1 if it has not seen this text.
   * @param {Workbench} workbench
   */
  #fileInEditor({ data }) {
    return data.files.findIndex(({ name, text }) => name === this.session.name && text === this.editor.text);
  }

  #mark() {
    const { workbench, editor } = this;
    const file = workbench ? this.#fileInEditor(workbench) : -1;
    if (!workbench || file < 0) return;
    showFindings(editor.view, workbench, file);
    showSelection(editor.view, workbench, file);
  }

  /** On a line without code, the explorer stays where it is. */
  #chooseCursorLine() {
    const { workbench } = this;
    const { line, offset } = this.editor.cursor;
    const file = workbench ? this.#fileInEditor(workbench) : -1;
    if (!workbench?.analysis.whyLine[file]?.[line]) return;
    this.#isEditorChoosing = true;
    new Listing(workbench, file).choose(line, offset);
    this.#isEditorChoosing = false;
  }

  /** @param {Workbench} workbench */
  #goToFocus(workbench) {
    const { session } = this;
    const { file, line, place } = workbench.state.focus;
    const { name, text } = workbench.data.files[file];
    if (!session.program.files.some((open) => open.name === name && open.text === text)) return;
    if (name !== session.name) session.open(session.project, name);
    this.editor.goTo(place?.[1] ?? workbench.linesOf(file).range(line)[0]);
  }
}
