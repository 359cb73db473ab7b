// Starts a playground on some files, and opens its page.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { browser, compiler, scratch } from "./support.js";

/** @import { Page } from "playwright-core" */

/**
 * Fails if the page logs anything unexpected, throws, opens a dialog or asks any other server for anything.
 * @param {Record<string, string>} files
 * @param {(page: Page, folder: string) => Promise<void>} use
 * @param {RegExp} expected What it may log.
 */
export async function withPlayground(files, use, expected = /409 \(Conflict\)/) {
  const folder = mkdtempSync(join(scratch, "playground-"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const words = ["playground", "--port", "0", "--time-limit", "120", ...Object.keys(files)];
  const server = spawn(compiler, words, { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
  const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
  /** @type {string[]} */
  const events = [];
  try {
    const [address] = await once(createInterface(server.stdout), "line", { signal: AbortSignal.timeout(60_000) });
    page.setDefaultTimeout(60_000);
    page.on("console", (message) => expected.test(message.text()) || events.push(`console: ${message.text()}`));
    page.on("pageerror", (error) => events.push(`error: ${error.stack}`));
    page.on("dialog", (dialog) => events.push(`dialog: ${dialog.message()}`));
    page.on("request", (request) => {
      if (new URL(request.url()).origin !== new URL(address).origin) events.push(`request: ${request.url()}`);
    });
    await page.goto(address);
    await analysed(page);
    await use(page, folder);
  } finally {
    await page.close();
    server.kill();
    assert.deepEqual(events, []);
  }
}

/**
 * Waits until the explorer shows the text that is in the editor.
 * @param {Page} page
 */
export async function analysed(page) {
  await page.waitForSelector('body[data-state="current"]');
}

/** @param {Page} page */
export function explorerOf(page) {
  return page.frameLocator("iframe.shown");
}

/**
 * @param {Page} page
 * @param {string} text
 */
export function editorLine(page, text) {
  return page.locator(".cm-line", { hasText: text });
}

/**
 * @param {Page} page
 * @param {string} text
 */
export async function replaceText(page, text) {
  await page.focus(".cm-content");
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}
