// Runs the program, and shows its output as it comes.

import { byId, element, fill, onClick, prose, typed } from "../../report/page/dom.js";
import { showPanel } from "./panels.js";
import { Jobs } from "./server.js";

/** @import { Follower } from "./follow.js" */
/** @import { Session } from "./session.js" */

/**
 * Spaces part the words, except between quotes.
 * @param {string} line
 */
function wordsOf(line) {
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/**
 * @param {Session} session
 * @param {Follower} follower
 */
export function startConsole(session, follower) {
  const [output, runButton, jobs] = [byId("output"), byId("run"), new Jobs()];
  let isRunning = false;

  /**
   * @param {"out" | "err"} stream
   * @param {string} text
   */
  const print = (stream, text) => {
    const last = output.lastElementChild;
    if (last?.className === stream && last.firstChild instanceof Text) last.firstChild.appendData(text);
    else output.append(element("span", stream, text));
  };
  const note = (/** @type {string} */ text) => output.append(element("p", "quiet", ...prose(text)));
  const setRunning = (/** @type {boolean} */ value) => {
    isRunning = value;
    runButton.textContent = value ? "Stop" : "Run";
  };
  const end = (/** @type {string} */ text) => {
    jobs.stop();
    setRunning(false);
    note(text);
    output.scrollTop = output.scrollHeight;
  };

  const run = async () => {
    const { program } = session;
    const chosen = program.analyses.filter((name) => name === follower.workbench?.analysis.name);
    const analyses = chosen.length > 0 ? chosen : program.analyses.slice(-1);
    const given = { arguments: wordsOf(typed("arguments", HTMLInputElement).value) };
    const input = typed("input", HTMLTextAreaElement).value;
    showPanel("console");
    fill(output, []);
    setRunning(true);
    for await (const event of jobs.start({ ...program, ...given, input, analyses, task: "run" })) {
      if (event.out) print("out", event.out);
      if (event.err) print("err", event.err);
      const error = event.problems?.find(({ severity }) => severity === "error");
      if (error) end(`The program cannot run: ${error.title}`);
      if (event.stopped) end(event.stopped);
      if (event.exit !== undefined) end(`Exit status ${event.exit}, built under \`${analyses[0]}\`.`);
    }
  };

  onClick("run", () => (isRunning ? end("Stopped.") : run()));
  addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey || event.target === byId("arguments"))) return;
    event.preventDefault();
    run();
  });
  note("Run starts the program in the interpreter, without files or an environment.");
}
