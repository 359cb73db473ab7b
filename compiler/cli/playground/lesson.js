// The course: the list of lessons, and the text of the one that is open.

import { button, byId, element, fill, typed } from "../../report/page/dom.js";
import { renderMarkdown } from "./markdown.js";
import { showPanel } from "./panels.js";
import { Lesson, readCommands } from "./projects.js";

/** @import { Session } from "./session.js" */

/** @param {Node[]} contents */
function show(...contents) {
  fill(byId("lesson"), contents);
  byId("lesson").scrollTop = 0;
}

/** @param {Session} session */
function showContents(session) {
  const item = (/** @type {Lesson} */ lesson) => {
    const open = () => (lesson === session.project ? showLesson(session, lesson) : session.open(lesson));
    return element("li", "", button("link", open, lesson.title));
  };
  show(
    element("h2", "", "A short course in points-to analysis"),
    element("p", "", "Each lesson opens its program in the editor. Your edits are kept, in yours and in theirs."),
    element("ul", "contents", ...session.lessons.map(item)),
  );
}

/**
 * Leads to another lesson or to a file of this one. The manual is not built in, so a link to it is only named.
 * @param {Session} session
 * @param {Lesson} lesson
 * @param {string} target
 * @param {(Node | string)[]} contents
 */
function link(session, lesson, target, contents) {
  const other = session.lessons.find(({ key }) => target === `../${key}/README.md`);
  if (other) return button("link", () => session.open(other), ...contents);
  if (target === "../README.md") return button("link", () => showContents(session), ...contents);
  if (!Object.hasOwn(lesson.files, target))
    return element("span", "", ...contents, ` (${target.replaceAll("../", "")})`);
  const back = button("link", () => showLesson(session, lesson), "Back to the lesson");
  const showFile = () => show(element("h2", "", target), back, element("pre", "", lesson.files[target]));
  return button("link", showFile, ...contents);
}

/**
 * A listing is in the editor already, and commands can be tried in the explorer.
 * @param {Session} session
 * @param {Lesson} lesson
 * @param {string} label
 * @param {string} text
 */
function codeBlock(session, lesson, label, text) {
  const [kind, name] = label.split(" ");
  const opener = (/** @type {string} */ file) => button("link", () => session.open(lesson, file), file);
  if (kind === "java" && lesson.originals.has(name)) return element("p", "", "The program is ", opener(name), ".");
  /** @type {Partial<Record<string, string>>} */
  const classes = kind === "diff" ? { "+": "added", "-": "removed" } : { $: "command" };
  const lines = text.split("\n").map((line) => element("span", classes[line[0]] ?? "", `${line}\n`));
  const { options, file } = readCommands(text);
  const tryIt = () => {
    session.choose(options);
    session.open(lesson, file);
  };
  const actions = options.analyses.length > 0 ? [button("link", tryIt, "Explore with these options")] : [];
  return element("div", "", element("pre", "", ...lines), ...actions);
}

/**
 * @param {Session} session
 * @param {Lesson} lesson
 */
function showLesson(session, lesson) {
  show(
    renderMarkdown(lesson.files["README.md"], {
      link: (target, contents) => link(session, lesson, target, contents),
      code: (label, text) => codeBlock(session, lesson, label, text),
    }),
  );
}

/** @param {Session} session */
export function startLessons(session) {
  const [chooser, projects] = [typed("project", HTMLSelectElement), [session.own, ...session.lessons]];
  fill(
    chooser,
    projects.map(({ title }) => new Option(title)),
  );
  chooser.addEventListener("change", () => session.open(projects[chooser.selectedIndex]));
  let shown = "";
  session.on("file", () => {
    const { project } = session;
    if (project.key === shown) return;
    shown = project.key;
    chooser.selectedIndex = projects.indexOf(project);
    if (project instanceof Lesson) showLesson(session, project);
    else showContents(session);
    const hasOwnFiles = !(project instanceof Lesson) && project.versionOf(session.name) !== null;
    showPanel(hasOwnFiles ? "console" : "lesson");
  });
}
