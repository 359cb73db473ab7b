// What is open, and who must hear when that changes. The address holds it too, so a reload comes back to it.

import { Lesson, OwnProgram } from "./projects.js";

/** @import { Options, Program, Setup, Workspace } from "./server.js" */

/** @typedef {"file" | "program"} Topic Another file or text is to be shown; or the program or its options differ. */

export class Session {
  /** @type {Record<Topic, (() => void)[]>} */
  #listeners = { file: [], program: [] };
  #announced = "";

  /**
   * @param {Setup} setup
   * @param {Workspace} workspace
   */
  constructor(setup, workspace) {
    this.allAnalyses = setup.allAnalyses;
    this.own = new OwnProgram(setup, workspace);
    this.lessons = Object.entries(setup.lessons).map(([folder, files]) => new Lesson(folder, files));
    /** @type {OwnProgram | Lesson} */
    this.project = this.own;
    /** The file in the editor. */
    this.name = "";
    /** The explorer's view, selection and step, in its own form. */
    this.fragment = "";
    this.readAddress();
  }

  /** @returns {Program} */
  get program() {
    const { project } = this;
    const names = project instanceof Lesson ? [this.name] : project.names();
    return { ...project.options, main: project.main, files: names.map((name) => ({ name, text: project.text(name) })) };
  }

  /**
   * Calls `listener` now, and after each change.
   * @param {Topic} topic
   * @param {() => void} listener
   */
  on(topic, listener) {
    this.#listeners[topic].push(listener);
    listener();
  }

  /**
   * @param {OwnProgram | Lesson} project
   * @param {string} [name]
   */
  open(project, name = "") {
    if (project !== this.project) this.fragment = "";
    this.project = project;
    this.name = project.names().includes(name) ? name : project.names()[0];
    for (const listener of this.#listeners.file) listener();
    this.#announce();
  }

  /** Shows the open file again, after something other than the editor has changed the project. */
  refresh() {
    this.open(this.project, this.name);
  }

  /** @param {string} text */
  edit(text) {
    this.project.edit(this.name, text);
    this.#announce();
  }

  /** @param {Partial<Options>} options */
  choose(options) {
    Object.assign(this.project.options, options);
    this.#announce();
  }

  #announce() {
    this.writeAddress();
    const before = this.#announced;
    this.#announced = this.project.key + JSON.stringify(this.program);
    if (this.#announced !== before) for (const listener of this.#listeners.program) listener();
  }

  /** Whatever the address names that does not exist is left as it was. */
  readAddress() {
    const address = new URLSearchParams(location.hash.slice(1));
    const project = this.lessons.find(({ key }) => key === address.get("lesson")) ?? this.own;
    const analyses = (address.get("analyses") ?? "").split(",").filter((name) => this.allAnalyses.includes(name));
    if (analyses.length > 0) {
      project.options = { analyses, saturation: address.get("saturation"), textbook: address.has("textbook") };
    }
    this.project = project;
    this.fragment = address.get("explorer") ?? "";
    this.open(project, address.get("file") ?? "");
  }

  writeAddress() {
    const { analyses, saturation, textbook } = this.project.options;
    const address = new URLSearchParams({
      ...(this.project instanceof Lesson && { lesson: this.project.key }),
      file: this.name,
      analyses: analyses.join(","),
      ...(saturation && { saturation }),
      ...(textbook && { textbook: "yes" }),
      ...(this.fragment && { explorer: this.fragment }),
    });
    if (location.hash !== `#${address}`) history.replaceState(null, "", `#${address}`);
  }
}
