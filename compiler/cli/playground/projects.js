// What can be open in the editor: the user's own program, or a lesson. A file is its original, or else its draft.

import { Drafts } from "./drafts.js";
import { fetchWorkspace, saveFile } from "./server.js";

/** @import { Options, Setup, Workspace } from "./server.js" */

const FIRST_PROGRAM = `class Main {
    public static void main(String[] args) {
        Pet pet = new Cat();
        greet(pet, false);
    }

    // Pass true above, and see what comes alive.
    static void greet(Pet pet, boolean hasVisitor) {
        if (hasVisitor) {
            pet = new Dog();
        }
        pet.speak();
    }
}

interface Pet {
    void speak();
}

class Cat implements Pet {
    public void speak() { System.out.println("meow"); }
}

class Dog implements Pet {
    public void speak() { System.out.println("woof"); }
}
`;

export class Project {
  /** @type {Map<string, { text: string, version: string | null }>} `version` is null for a file that is not on disk. */
  originals = new Map();
  /** @type {string | null} */
  main = null;

  /**
   * @param {string} key
   * @param {string} title
   * @param {Options} options
   */
  constructor(key, title, options) {
    this.key = key;
    this.title = title;
    this.options = options;
    this.drafts = new Drafts(key);
  }

  names() {
    return [...new Set([...this.originals.keys(), ...this.drafts.names().sort()])];
  }

  /** @param {string} name */
  text(name) {
    return (this.drafts.get(name) ?? this.originals.get(name))?.text ?? "";
  }

  /** @param {string} name */
  isEdited(name) {
    return this.drafts.get(name) !== undefined;
  }

  /** @param {string} name */
  versionOf(name) {
    return (this.drafts.get(name) ?? this.originals.get(name))?.version ?? null;
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  edit(name, text) {
    if (text === this.originals.get(name)?.text) this.drafts.delete(name);
    else this.drafts.set(name, { text, version: this.versionOf(name) });
  }
}

/** The files that were named on the command line, which together are one program. */
export class OwnProgram extends Project {
  /** @type {Promise<unknown>} */
  #lastVisit = Promise.resolve();

  /**
   * @param {Setup} setup
   * @param {Workspace} workspace
   */
  constructor({ analyses, main }, workspace) {
    super(workspace.key, "Your program", { analyses, saturation: null, textbook: false });
    this.main = main;
    this.folder = workspace.folder;
    this.#adopt(workspace);
  }

  /** @param {Workspace} workspace */
  #adopt({ files }) {
    for (const { name, text, version } of files) {
      // If the file is gone, the text that the page still has is all that is left of it.
      const last = text ?? this.originals.get(name)?.text;
      if (last === undefined) continue;
      this.originals.set(name, { text: last, version });
      if (this.drafts.get(name)?.text === last) this.drafts.delete(name);
    }
    if (this.originals.size === 0) this.originals.set("Main.java", { text: FIRST_PROGRAM, version: null });
  }

  /**
   * Visits to the disk take turns, so that an old reading cannot arrive after a save.
   * @param {() => Promise<void>} visit
   */
  #inTurn(visit) {
    return (this.#lastVisit = this.#lastVisit.then(visit, visit));
  }

  /** Takes in what other tools have written. A draft stays as it is. */
  reread() {
    return this.#inTurn(async () => this.#adopt(await fetchWorkspace()));
  }

  unsaved() {
    return this.names().filter((name) => this.isEdited(name) || this.versionOf(name) === null);
  }

  /** @param {string} name */
  save(name) {
    return this.#inTurn(async () => {
      const text = this.text(name);
      const version = await saveFile({ name, text, version: this.versionOf(name) });
      // The user may have typed on meanwhile.
      const latest = this.text(name);
      this.originals.set(name, { text, version });
      this.drafts.delete(name);
      this.edit(name, latest);
    });
  }
}

/**
 * The options and the Java file of the `skipflow` commands in a text.
 * @param {string} text
 * @returns {{ options: Options, file: string | undefined }}
 */
export function readCommands(text) {
  const commands = text.split("\n").filter((line) => line.startsWith("$ skipflow "));
  const analysesOf = (/** @type {string} */ command) =>
    command.match(/--analysis (\S+)/)?.[1].split(",") ?? (command.includes(" points-to ") ? ["andersen"] : []);
  const analyses = [...new Set(commands.flatMap(analysesOf))];
  const last = commands.at(-1) ?? "";
  const saturation = last.match(/--saturation (\S+)/)?.[1] ?? null;
  return {
    options: { analyses, saturation, textbook: last.includes("--textbook") },
    file: last.match(/\w+\.java/)?.[0],
  };
}

/** A lesson of the course. Each of its Java files is a program by itself. */
export class Lesson extends Project {
  /**
   * @param {string} folder
   * @param {Record<string, string>} files
   */
  constructor(folder, files) {
    const text = files["README.md"];
    const { options, file } = readCommands(text.match(/```console\n[^]*?```/)?.[0] ?? "");
    super(folder, text.slice(0, text.indexOf("\n")).replace(/^# /, ""), options);
    this.files = files;
    for (const name of [file ?? "", ...Object.keys(files)].filter((name) => name.endsWith(".java"))) {
      this.originals.set(name, { text: files[name], version: null });
    }
  }
}
