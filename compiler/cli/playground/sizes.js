// The table of `skipflow compare`, made again after each change while its panel is open.

import { byId, element, fill, prose } from "../../report/page/dom.js";
import { grouped } from "../../report/page/text.js";
import { onPanelChange } from "./panels.js";
import { Jobs } from "./server.js";

/** @import { Build } from "./server.js" */
/** @import { Session } from "./session.js" */

/** These are compared whatever the explorer holds. */
const ALWAYS = ["pta", "skipflow", "skipflow-plus"];
/** In milliseconds. The builds wait for a pause in the typing, so as not to slow the analysis. */
const PAUSE = 700;

/**
 * @param {Build} build
 * @param {number} mostBytes
 */
function row({ name, stopped, bytes, metrics, baseline, change_percent }, mostBytes) {
  if (stopped)
    return element("tr", "", element("th", "", name), Object.assign(element("td", "", stopped), { colSpan: 4 }));
  const bar = element("span", "meter");
  bar.style.width = `${(100 * bytes) / mostBytes}%`;
  const percent = baseline ? change_percent[baseline]?.bytes : null;
  const signed = percent?.toLocaleString("en-US", { signDisplay: "exceptZero", maximumFractionDigits: 1 });
  const change = signed ? `${signed.replace("-", "−")}% against ${baseline}` : "";
  const figures = [metrics.reachable_methods, bytes].map((figure) => element("td", "figure-cell", grouped(figure)));
  return element("tr", "", element("th", "", name), ...figures, element("td", "", bar), element("td", "quiet", change));
}

/** @param {Build[]} builds */
function table(builds) {
  const mostBytes = Math.max(...builds.map(({ bytes }) => bytes ?? 0));
  const headings = ["analysis", "methods", "bytes", "", ""].map((heading) => element("th", "", heading));
  const rows = builds.map((build) => row(build, mostBytes));
  return element("table", "", element("thead", "", element("tr", "", ...headings)), element("tbody", "", ...rows));
}

/** @param {Session} session */
export function startSizes(session) {
  const [panel, jobs] = [byId("sizes"), new Jobs()];
  let [timer, isCurrent] = [0, false];
  const show = (/** @type {HTMLElement[]} */ ...contents) => {
    fill(panel, contents);
    panel.ariaBusy = "false";
  };
  const say = (/** @type {string} */ text) => element("p", "quiet", ...prose(text));

  const compare = async () => {
    if (panel.hidden || isCurrent) return;
    isCurrent = true;
    const { program } = session;
    const analyses = [...program.analyses.filter((name) => !ALWAYS.includes(name)), ...ALWAYS];
    for await (const { comparison, problems, stopped } of jobs.start({ ...program, analyses, task: "compare" })) {
      const error = problems?.find(({ severity }) => severity === "error");
      if (error) show(say(`The program cannot be built: ${error.title}`));
      if (stopped) show(say(stopped));
      if (!comparison) continue;
      // Each baseline that was added goes before the first build that is measured against it.
      const before = (/** @type {Build} */ build) => comparison.baselines.filter(({ name }) => name === build.baseline);
      const builds = [...new Set(comparison.variants.flatMap((build) => [...before(build), build]))];
      show(table(builds), say(`The executables that \`skipflow build\` would write for ${comparison.target}.`));
    }
  };

  show(say("Building…"));
  onPanelChange(compare);
  session.on("program", () => {
    jobs.stop();
    [isCurrent, panel.ariaBusy] = [false, "true"];
    clearTimeout(timer);
    timer = window.setTimeout(compare, PAUSE);
  });
}
