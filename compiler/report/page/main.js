// Opens the page on its own data or, if it has none, on what the page around it hands to `openExplorer`.

import { restore, startAddress } from "./address.js";
import { startCallView } from "./call-view.js";
import { differencesOf, startControls, startKeyboard } from "./controls.js";
import { numbersOf, parse, unpack } from "./data.js";
import { byId } from "./dom.js";
import { startFlowView } from "./flow-view.js";
import { startPointsToView } from "./points-to-view.js";
import { Player } from "./replay-view.js";
import { startSizeView } from "./size-view.js";
import { startSourceView } from "./source-view.js";
import { startSsaView } from "./ssa-view.js";
import { startWhyView } from "./why-view.js";
import { Workbench } from "./workbench.js";

/** @import { Data } from "./data.js" */

/**
 * Opens on dead code within a live method, best where the analyses differ; or else on `main`.
 * @param {Workbench} workbench
 */
function chooseOpening(workbench) {
  const { method: main, view } = workbench.state;
  const { whyLine, reachable } = workbench.analysis;
  const deadLines = numbersOf(whyLine).flatMap((file) =>
    numbersOf(whyLine[file])
      .filter((line) => whyLine[file]?.[line]?.verdict === "dead")
      .map((line) => ({ file, line })),
  );
  for (const { file, line } of view === "points-to" ? [] : [...differencesOf(workbench), ...deadLines]) {
    workbench.chooseLine(file, line);
    if (workbench.state.method in reachable) return;
  }
  workbench.chooseMethod(main);
}

/**
 * @param {() => Data} read
 * @param {string} fragment
 */
function openOn(read, fragment) {
  try {
    const workbench = new Workbench(read());
    chooseOpening(workbench);
    if (fragment.length > 1) restore(workbench, fragment);
    startControls(workbench);
    startWhyView(workbench);
    const player = new Player(workbench);
    startSourceView(workbench);
    startSsaView(workbench);
    startSizeView(workbench);
    const [flows, calls] = [startFlowView(workbench), startCallView(workbench)];
    startKeyboard(workbench, player, { flows, calls, "points-to": startPointsToView(workbench) });
    startAddress(workbench);
    return workbench;
  } catch (error) {
    Object.assign(byId("failure"), { hidden: false, textContent: `This page could not be shown. ${error}` });
    throw error;
  } finally {
    document.body.ariaBusy = "false";
  }
}

const packedData = byId("data").textContent?.trim();
if (packedData) {
  const bytes = await unpack(packedData).catch(() => new Uint8Array());
  openOn(() => parse(bytes), location.hash);
} else {
  const openExplorer = (/** @type {string} */ text, fragment = "") =>
    openOn(() => parse(new TextEncoder().encode(text)), fragment);
  Object.assign(window, { openExplorer });
}
