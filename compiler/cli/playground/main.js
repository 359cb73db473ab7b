// The playground's page. `Session` holds what is open; each other part watches it, and draws one piece of the page.

import { byId, onClick } from "../../report/page/dom.js";
import { startConsole } from "./console.js";
import { Editor } from "./editor.js";
import { startFileBar } from "./file-bar.js";
import { Follower } from "./follow.js";
import { setTheme } from "./frame.js";
import { startLessons } from "./lesson.js";
import { startOptions } from "./options.js";
import { startPanels } from "./panels.js";
import { Problems } from "./problems.js";
import { fetchSetup, fetchWorkspace, messageOf } from "./server.js";
import { Session } from "./session.js";
import { startSizes } from "./sizes.js";

setTheme(matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
onClick("switch-theme", () => setTheme(document.documentElement.dataset.theme === "dark" ? "light" : "dark"));

try {
  const session = new Session(...(await Promise.all([fetchSetup(), fetchWorkspace()])));
  const editor = new Editor(session);
  startPanels();
  startLessons(session);
  startFileBar(session);
  startOptions(session);
  startSizes(session);
  startConsole(session, new Follower(session, editor, new Problems(session, editor)));
} catch (error) {
  Object.assign(byId("failure"), { hidden: false, textContent: `This page could not be shown. ${messageOf(error)}` });
  throw error;
} finally {
  document.body.ariaBusy = "false";
}
