// Numbers, names and source text as people read them.

import { lastUpTo } from "./data.js";

/** @param {number} number */
export function grouped(number) {
  return number.toLocaleString("en-US");
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function counted(number, noun) {
  return `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** @param {number} bytes */
export function sized(bytes) {
  if (bytes >= 1e6) return `${(bytes / 1e6).toFixed(2)} MB`;
  return bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} KB`;
}

/** @param {string} path */
export function baseName(path) {
  return path.slice(path.search(/[^/\\]*$/));
}

/**
 * `Thread.step` for `Thread.step(int)`.
 * @param {{ title: string }} method
 */
export function briefName({ title }) {
  return title.replace(/\([^(]*$/, "");
}

/**
 * Shortens a state such as `{A, B, C}` to `{A, +2}` or `{3 types}`.
 * @param {string} state
 * @param {number} characters
 */
export function fitted(state, characters) {
  if (state.length <= characters) return state;
  const members = state.slice(1, -1).split(", ");
  const types = members.filter((member) => member !== "null");
  const tail = types.length < members.length ? ", null" : "";
  for (let kept = Math.min(types.length - 1, Math.floor(characters / 3)); kept > 0; kept--) {
    const shorter = `{${types.slice(0, kept).join(", ")}, +${types.length - kept}${tail}}`;
    if (shorter.length <= characters) return shorter;
  }
  const summary = `{${types.length} types${tail}}`;
  if (types.length > 1 && summary.length <= characters) return summary;
  return `{${types.join(", ").slice(0, Math.max(characters - tail.length - 3, 1))}…${tail}}`;
}

const JAVA_KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class continue default do double else enum extends false final
  finally float for if implements import instanceof int interface long new null package private protected public
  record return sealed short static super switch this throw throws true try var void while yield`.split(/\s+/),
);
const SSA_KEYWORDS = new Set([...JAVA_KEYWORDS, "start", "label", "merge", "jump", "then", "phi", "unchecked"]);
const TOKEN =
  /(\/\/.*|\/\*[^]*?\*\/)|("""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.[^'\n]*|[^'\\\n])')|[\p{L}\p{N}_$]+(?:'\d+)?/gu;
export const TOKEN_CLASSES = ["", "comment", "literal", "keyword"];

/**
 * For each character, a position in `TOKEN_CLASSES`.
 * @param {string} text
 * @param {boolean} isSsa
 */
export function tokenKinds(text, isSsa) {
  const keywords = isSsa ? SSA_KEYWORDS : JAVA_KEYWORDS;
  const kinds = new Uint8Array(text.length);
  for (const { 0: token, 1: comment, 2: quoted, index } of text.matchAll(TOKEN)) {
    const kind = comment ? "comment" : quoted || /^\d/.test(token) ? "literal" : keywords.has(token) ? "keyword" : "";
    kinds.fill(TOKEN_CLASSES.indexOf(kind), index, index + token.length);
  }
  return kinds;
}

/**
 * Cuts a range where `keyOf` changes.
 * @param {number} from
 * @param {number} to
 * @param {(offset: number) => string | number} keyOf
 */
export function* runs(from, to, keyOf) {
  for (let start = from, end = from + 1; start < to; end++) {
    if (end === to || keyOf(end) !== keyOf(start)) {
      yield [start, end];
      start = end;
    }
  }
}

/** The lines of a text, counted from 1. */
export class Lines {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
    this.starts = [0, ...Array.from(text.replace(/\n$/, "").matchAll(/\n/g), ({ index }) => index + 1)];
    this.count = this.starts.length;
  }

  /** @param {number} offset */
  at(offset) {
    return lastUpTo(this.starts, offset) + 1;
  }

  /**
   * Where a line starts and ends, without its line feed.
   * @param {number} line
   */
  range(line) {
    const end = this.text.indexOf("\n", this.starts[line - 1]);
    return [this.starts[line - 1], end < 0 ? this.text.length : end];
  }
}
