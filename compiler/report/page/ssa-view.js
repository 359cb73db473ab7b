// The selected method in the base language.

import { remembered } from "./data.js";
import { byId, element, fill, reveal } from "./dom.js";
import { TOKEN_CLASSES, briefName, runs, tokenKinds } from "./text.js";

/** @import { Data } from "./data.js" */
/** @import { Workbench } from "./workbench.js" */

/** Matches a quoted literal, or else the package of a class that the page knows. */
const packagePattern = remembered((/** @type {Data} */ { methods }) => {
  const packages = new Set(Object.values(methods).flatMap(({ name }) => /^(?:[a-z]\w*\.)+(?=[A-Z])/.exec(name) ?? []));
  const names = ["java.lang.", ...packages].join("|").replaceAll(".", "\\.");
  return new RegExp(`("(?:\\\\.|[^"\\\\])*")|(?<![\\w.])(?:${names})(?=[A-Z])`, "g");
});

/**
 * @param {Workbench} workbench
 * @param {number} method
 * @param {number} number
 */
function ssaRow(workbench, method, number) {
  const { ssa, place: name } = workbench.data.methods[method];
  const [printed, isHeader, place] = ssa[number];
  const text = printed
    .replace(/[\p{L}\p{N}_$.]+\$\$Lambda\$\d+/gu, (name) => workbench.data.lambdas[name] ?? name)
    .replace(packagePattern(workbench.data), "$1");
  const [isLive, isLiveElsewhere] = [workbench.analysis, workbench.rival ?? workbench.analysis].map(
    ({ reachable, early }) => reachable[method]?.[number] === "1" || method in early,
  );
  const kinds = tokenKinds(text, true);
  const words = [...runs(0, text.length, (at) => kinds[at])];
  const code = element(
    "span",
    "text",
    ...words.map(([from, to]) => element("span", TOKEN_CLASSES[kinds[from]], text.slice(from, to))),
  );
  code.style.setProperty("--indent", isHeader ? "0" : "2");
  const sign = isLive === isLiveElsewhere ? "" : isLive ? "+" : "−";
  const row = element(
    "div",
    `row${isLive ? "" : " dead"}${sign ? " differs" : ""}`,
    element("span", "sign", sign),
    code,
  );
  const shown = place ?? (number === 0 ? name : ssa[number + 1][2]);
  row.addEventListener("click", () => workbench.chooseCode(method, shown, { ssaLine: number }));
  return row;
}

/**
 * The name of a method, and a row for each line of its SSA.
 * @param {Workbench} workbench
 * @param {number} method
 */
export function ssaListing(workbench, method) {
  const described = workbench.data.methods[method];
  const rows = described.ssa.map((_, number) => ssaRow(workbench, method, number));
  const heading = element("h3", "", briefName(described));
  heading.dataset.method = String(method);
  return [heading, ...rows];
}

/** @param {Workbench} workbench */
export function startSsaView(workbench) {
  /** @type {HTMLElement[]} */
  let rows = [];
  workbench.watch(["analysis", "rival", "method"], () => {
    const listing = ssaListing(workbench, workbench.state.method);
    rows = listing.slice(1);
    fill(byId("ssa"), listing);
  });
  workbench.watch(["analysis", "rival", "method", "focus"], () => {
    const { method, focus } = workbench.state;
    const lit = rows.filter((row, number) => {
      const [text, , place] = workbench.data.methods[method].ssa[number];
      const isOnLine = workbench.isInFocus(place) && !text.startsWith("jump ");
      return row.classList.toggle("selected", focus.ssaLine === undefined ? isOnLine : focus.ssaLine === number);
    });
    reveal(byId("ssa"), lit[0]);
  });
}
