// The bar over the editor: the files' tabs, and adding, reverting and saving.

import { button, byId, element, fill, onClick, prose, typed } from "../../report/page/dom.js";
import { baseName } from "../../report/page/text.js";
import { Lesson } from "./projects.js";
import { messageOf, saveFile } from "./server.js";

/** @import { Session } from "./session.js" */

/**
 * Gives the name that was entered, or nothing if the user cancels.
 * @param {string} title
 * @param {string} text
 * @param {string} verb
 * @param {string} [name] A proposal. Without one, no name is asked for.
 * @returns {Promise<string | undefined>}
 */
function ask(title, text, verb, name) {
  const [dialog, input] = [typed("question", HTMLDialogElement), typed("file-name", HTMLInputElement)];
  byId("question-title").textContent = title;
  byId("agree").textContent = verb;
  fill(byId("question-text"), prose(text));
  Object.assign(input, { value: name ?? "", hidden: name === undefined, disabled: name === undefined });
  dialog.returnValue = "";
  dialog.showModal();
  input.setSelectionRange(0, input.value.lastIndexOf("."));
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(dialog.returnValue ? input.value : undefined), { once: true });
  });
}

/**
 * @param {string} text
 * @param {HTMLElement[]} actions
 */
function notify(text, ...actions) {
  const notice = byId("notice");
  const close = Object.assign(
    button("icon", () => notify(""), "×"),
    { ariaLabel: "Dismiss" },
  );
  fill(notice, [element("span", "spring", ...prose(text)), ...actions, close]);
  notice.hidden = !text;
}

/** @param {Session} session */
function draw(session) {
  const { project, name } = session;
  const tabs = project.names().map((file) => {
    const tab = button(
      project.isEdited(file) ? "edited" : "",
      () => session.open(session.project, file),
      baseName(file),
    );
    const title = project.isEdited(file) ? `${file}, edited` : file;
    return Object.assign(tab, { title, ariaPressed: String(file === name) });
  });
  // Coming back to the page draws the bar. If that is by a click on a tab, the tab must stay until the click ends.
  const shown = byId("files").children;
  const isShown = tabs.length === shown.length && tabs.every((tab, index) => tab.isEqualNode(shown[index]));
  if (!isShown) fill(byId("files"), tabs);
  byId("add-file").hidden = project instanceof Lesson;
  Object.assign(byId("revert"), {
    hidden: !project.isEdited(name),
    textContent: project.originals.has(name) ? "Revert" : "Remove",
  });
  Object.assign(byId("save"), {
    textContent: project instanceof Lesson ? "Save a copy" : "Save",
    disabled: !(project instanceof Lesson) && project.unsaved().length === 0,
  });
}

/** @param {Session} session */
async function saveCopy({ project, name, own }) {
  const copy = await ask(
    "Save a copy",
    `It goes into \`${own.folder}\`, and replaces no file.`,
    "Save",
    baseName(name),
  );
  if (!copy) return;
  try {
    await saveFile({ name: copy, text: project.text(name), copy: true });
    notify(`Saved a copy as \`${copy}\`.`);
  } catch (error) {
    notify(messageOf(error));
  }
}

/**
 * Saves each file that needs it, and opens one that could not be saved.
 * @param {Session} session
 */
async function save(session) {
  if (session.project instanceof Lesson) return saveCopy(session);
  const { own } = session;
  notify("");
  for (const name of own.unsaved()) {
    await own.save(name).catch((error) => {
      session.open(own, name);
      notify(
        messageOf(error),
        button("", () => saveCopy(session), "Save a copy"),
      );
    });
  }
  session.refresh();
}

/** @param {Session} session */
async function addFile(session) {
  const { own } = session;
  const name = await ask("Add a file", `Saving puts it into \`${own.folder}\`.`, "Add", "Helper.java");
  if (!name) return;
  const existing = own.names().find((file) => baseName(file) === name);
  const className = name.match(/^([^\d-][^-]*)\.java$/)?.[1];
  if (!existing) own.edit(name, className ? `class ${className} {\n}\n` : "");
  session.open(own, existing ?? name);
}

/** @param {Session} session */
async function revert(session) {
  const { project, name, own } = session;
  const confirmRemoval = () => ask("Remove the file", `\`${name}\` was never saved, so its text is lost.`, "Remove");
  if (!project.originals.has(name) && (await confirmRemoval()) === undefined) return;
  // Without a server, the file goes back to the text that was last read.
  if (project === own) await own.reread().catch(() => {});
  project.drafts.delete(name);
  notify("");
  session.refresh();
}

/** @param {Session} session */
export function startFileBar(session) {
  session.on("program", () => draw(session));
  session.on("file", () => {
    draw(session);
    const tab = byId("files").querySelector('[aria-pressed="true"]');
    if (tab instanceof HTMLElement) byId("files").scrollLeft = tab.offsetLeft - 40;
  });
  onClick("add-file", () => addFile(session));
  onClick("revert", () => revert(session));
  onClick("save", () => save(session));
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!document.querySelector("dialog[open]")) save(session);
  });
  // Another tab may have changed the drafts, and another tool the files.
  addEventListener("storage", () => session.refresh());
  addEventListener("focus", () => {
    session.own.reread().then(
      () => session.refresh(),
      () => {},
    );
  });
}
