// Writes pages with the compiler that SKIPFLOW names, and opens them in the `chromium` that is on the path.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { parse, unpack } from "../../compiler/report/page/data.js";

/** @import { Page } from "playwright-core" */

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const compiler = process.env.SKIPFLOW ?? join(repository, "target/debug/skipflow");
export const scratch = mkdtempSync(join(tmpdir(), "skipflow-"));

const candidates = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
export const browser = await chromium.launch({ executablePath: candidates.find(existsSync), args: ["--disable-gpu"] });
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

/** @param {string[]} words */
export function skipflow(...words) {
  return execFileSync(compiler, words, { cwd: scratch, encoding: "utf8", stdio: "pipe" });
}

/**
 * Gives the page's address.
 * @param {string} name
 * @param {string[]} words
 */
export function explore(name, ...words) {
  skipflow("explore", ...words, "-o", name);
  return pathToFileURL(join(scratch, name)).href;
}

/**
 * Fails if the page logs anything, throws, opens a dialog or asks for anything but itself.
 * @param {string} address
 * @param {(page: Page) => Promise<void>} use
 */
export async function withPage(address, use) {
  const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
  /** @type {string[]} */
  const events = [];
  page.on("console", (message) => events.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => events.push(`error: ${error.stack}`));
  page.on("dialog", (dialog) => events.push(`dialog: ${dialog.message()}`));
  page.on("request", (request) => events.push(`request: ${request.url().split("#")[0]}`));
  try {
    await page.goto(address);
    await page.waitForSelector('body[aria-busy="false"]');
    await use(page);
  } finally {
    await page.close();
    assert.deepEqual(events, [`request: ${address.split("#")[0]}`]);
  }
}

/**
 * @param {Page} page
 * @param {string} name
 */
export async function findMethod(page, name) {
  await page.keyboard.press("/");
  await page.keyboard.insertText(name);
  await page.keyboard.press("Enter");
}

/**
 * @param {Page} page
 * @param {string} text
 */
export function sourceLine(page, text) {
  return page.locator("#source .row", { hasText: text });
}

/**
 * The boxes of one method, each as its label and then its state, or "disabled".
 * @param {Page} page
 * @param {string} method
 */
export function flowsOf(page, method) {
  return page.locator(`#flows .box[data-method="${method}"]`).evaluateAll((boxes) =>
    boxes.map((box) => {
      const [label, state] = [...box.querySelectorAll("text")].map((text) => text.textContent);
      return `${label}: ${box.classList.contains("enabled") ? state || "enabled" : "disabled"}`;
    }),
  );
}

/** @param {string} address Of a page. */
export async function dataOf(address) {
  return parse(await unpack(/octet-stream">([^<]*)/.exec(readFileSync(new URL(address), "utf8"))?.[1] ?? ""));
}

/**
 * The page's address, which follows the last of several quick changes only after a moment.
 * @param {Page} page
 */
export function settledLink(page) {
  return page.evaluate(async () => {
    await new Promise((resolve) => setTimeout(resolve, 300));
    return location.href;
  });
}
