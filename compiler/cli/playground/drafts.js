// Edits that are not saved. They are kept in the browser's storage, so that they outlast the page.

/** @typedef {{ text: string, version: string | null }} Draft `version` is that of the file when the edits began. */

/**
 * What the storage refused, because it is full or switched off. The page asks before it is closed on any of these.
 * @type {Map<string, string>}
 */
const inMemory = new Map();
addEventListener("beforeunload", (event) => inMemory.size > 0 && event.preventDefault());

/**
 * @template T
 * @param {(storage: Storage) => T} use
 */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** The drafts of one project, by the names of its files. */
export class Drafts {
  #prefix;

  /** @param {string} project */
  constructor(project) {
    this.#prefix = `skipflow draft ${project} `;
  }

  names() {
    const keys = new Set([...inMemory.keys(), ...(withStorage(Object.keys) ?? [])]);
    return [...keys].filter((key) => key.startsWith(this.#prefix)).map((key) => key.slice(this.#prefix.length));
  }

  /**
   * @param {string} name
   * @returns {Draft | undefined}
   */
  get(name) {
    const stored = inMemory.get(this.#prefix + name) ?? withStorage((storage) => storage.getItem(this.#prefix + name));
    return stored ? JSON.parse(stored) : undefined;
  }

  /**
   * @param {string} name
   * @param {Draft} draft
   */
  set(name, draft) {
    const [key, json] = [this.#prefix + name, JSON.stringify(draft)];
    inMemory.set(key, json);
    withStorage((storage) => {
      storage.setItem(key, json);
      inMemory.delete(key);
    });
  }

  /** @param {string} name */
  delete(name) {
    inMemory.delete(this.#prefix + name);
    withStorage((storage) => storage.removeItem(this.#prefix + name));
  }
}
