// Markdown as elements. The library only splits the text into tokens, so no string is ever taken for markup.

import { element } from "../../report/page/dom.js";
import { Lexer } from "./vendor/libraries.js";

/** @import { MarkedToken, Token, Tokens } from "marked" */

/**
 * @typedef {object} Renderers How the two kinds of token that depend on their surroundings are shown.
 * @property {(target: string, contents: (Node | string)[]) => Node} link
 * @property {(label: string, text: string) => Node} code
 */

/**
 * @param {string} text
 * @param {Renderers} renderers
 */
export function renderMarkdown(text, renderers) {
  /** @type {(tokens?: Token[]) => (Node | string)[]} */
  const all = (tokens = []) => tokens.flatMap((token) => one(/** @type {MarkedToken} */ (token)));
  /** @type {(tag: "th" | "td", cells: Tokens.TableCell[]) => Node} */
  const row = (tag, cells) => element("tr", "", ...cells.map((cell) => element(tag, "", ...all(cell.tokens))));

  /** @type {(token: MarkedToken) => Node | string | (Node | string)[]} */
  const one = (token) => {
    switch (token.type) {
      case "heading":
        return element(token.depth === 1 ? "h2" : "h3", "", ...all(token.tokens));
      case "paragraph":
        return element("p", "", ...all(token.tokens));
      case "em":
      case "strong":
      case "blockquote":
        return element(token.type, "", ...all(token.tokens));
      case "list":
        return element(
          token.ordered ? "ol" : "ul",
          "",
          ...token.items.map((it) => element("li", "", ...all(it.tokens))),
        );
      case "table":
        return element("table", "", row("th", token.header), ...token.rows.map((cells) => row("td", cells)));
      case "link":
        return renderers.link(token.href, all(token.tokens));
      case "code":
        return renderers.code(token.lang ?? "", token.text);
      case "codespan":
        return element("code", "", token.text);
      case "text":
        return token.tokens ? all(token.tokens) : token.text;
      case "escape":
        return token.text;
      default:
        return token.raw;
    }
  };

  // The only HTML that a lesson has is the fold around its answer.
  const root = element("div", "");
  /** @type {HTMLElement} */
  let parent = root;
  for (const token of Lexer.lex(text)) {
    const summary = token.type === "html" && token.raw.match(/^<details><summary>(.*)<\/summary>/)?.[1];
    if (summary) parent = root.appendChild(element("details", "", element("summary", "", summary)));
    else if (token.raw.trim() === "</details>") parent = root;
    else parent.append(...all([token]));
  }
  return root;
}
