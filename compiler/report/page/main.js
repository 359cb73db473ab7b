import { startCallView } from "./call-view.js";
import { differencesOf, startControls, startKeyboard } from "./controls.js";
import { numbersOf, unpack } from "./data.js";
import { byId } from "./dom.js";
import { startFlowView } from "./flow-view.js";
import { Player } from "./replay-view.js";
import { Workbench } from "./workbench.js";
import { startSizeView } from "./size-view.js";
import { startSourceView } from "./source-view.js";
import { startSsaView } from "./ssa-view.js";
import { startWhyView } from "./why-view.js";

/**
 * Opens on dead code within a live method, best where the analyses differ; or else on `main`.
 * @param {Workbench} workbench
 */
function chooseOpening(workbench) {
  const { method: main } = workbench.state;
  const { whyLine, reachable } = workbench.analysis;
  const deadLines = numbersOf(whyLine).flatMap((file) =>
    numbersOf(whyLine[file])
      .filter((line) => whyLine[file]?.[line]?.isDead)
      .map((line) => ({ file, line })),
  );
  for (const { file, line } of [...differencesOf(workbench), ...deadLines]) {
    workbench.chooseLine(file, line);
    if (workbench.state.method in reachable) return;
  }
  workbench.chooseMethod(main);
}

try {
  const workbench = new Workbench(await unpack(byId("data").textContent ?? ""));
  chooseOpening(workbench);
  startControls(workbench);
  startWhyView(workbench);
  const player = new Player(workbench);
  startSourceView(workbench);
  startSsaView(workbench);
  startSizeView(workbench);
  startKeyboard(workbench, player, { flows: startFlowView(workbench), calls: startCallView(workbench) });
} catch (error) {
  Object.assign(byId("failure"), { hidden: false, textContent: `This page could not be shown. ${error}` });
  throw error;
} finally {
  document.body.ariaBusy = "false";
}
