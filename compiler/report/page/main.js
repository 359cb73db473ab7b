import { startCallView } from "./call-view.js";
import { differencesOf, startControls, startKeyboard } from "./controls.js";
import { numbersOf, unpack } from "./data.js";
import { byId } from "./dom.js";
import { startFlowView } from "./flow-view.js";
import { Player } from "./replay-view.js";
import { Session } from "./session.js";
import { startSizeView } from "./size-view.js";
import { startSourceView } from "./source-view.js";
import { startSsaView } from "./ssa-view.js";
import { startWhyView } from "./why-view.js";

/**
 * Opens on dead code within a live method, best where the analyses differ; or else on `main`.
 * @param {Session} session
 */
function chooseOpening(session) {
  const { method: main } = session.state;
  const { whyLine, reachable } = session.analysis;
  const deadLines = numbersOf(whyLine).flatMap((file) =>
    numbersOf(whyLine[file])
      .filter((line) => whyLine[file]?.[line]?.isDead)
      .map((line) => ({ file, line })),
  );
  for (const { file, line } of [...differencesOf(session), ...deadLines]) {
    session.chooseLine(file, line);
    if (session.state.method in reachable) return;
  }
  session.chooseMethod(main);
}

try {
  const session = new Session(await unpack(byId("data").textContent ?? ""));
  chooseOpening(session);
  startControls(session);
  startWhyView(session);
  const player = new Player(session);
  startSourceView(session);
  startSsaView(session);
  startSizeView(session);
  startKeyboard(session, player, { flows: startFlowView(session), calls: startCallView(session) });
} catch (error) {
  Object.assign(byId("failure"), { hidden: false, textContent: `This page could not be shown. ${error}` });
  throw error;
} finally {
  document.body.ariaBusy = "false";
}
