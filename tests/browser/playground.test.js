// The playground's page, each test against a server of its own. The server's guards are tested in `tests/harness`.

import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { analysed, editorLine, explorerOf, replaceText, withPlayground } from "./playground-support.js";

const ZOO = `class Zoo {
    public static void main(String[] args) {
        feed(false);
    }

    static void feed(boolean isHungry) {
        if (isHungry) {
            Keeper.call();
        }
    }
}
`;
const KEEPER = `class Keeper {
    static void call() {
        System.out.println("coming");
    }
}
`;
const FILES = { "Zoo.java": ZOO, "Keeper.java": KEEPER };

test("the analysis follows an edit, and keeps its view", () =>
  withPlayground(FILES, async (page) => {
    await editorLine(page, "Keeper.call").click();
    await explorerOf(page).locator("#why h2", { hasText: "line 8 of Zoo.java is dead" }).waitFor();
    assert.ok((await editorLine(page, "Keeper.call").locator(".dead").count()) > 0);
    await explorerOf(page).locator('[data-view="calls"]').click();

    await editorLine(page, "feed(false)").getByText("false").dblclick();
    await page.keyboard.type("true");
    await analysed(page);
    assert.equal(await page.locator("#editor .dead").count(), 0);
    assert.equal(await explorerOf(page).locator('[data-view="calls"]').getAttribute("aria-pressed"), "true");
    await editorLine(page, "Keeper.call").click();
    await explorerOf(page).locator("#why h2", { hasText: "line 8 of Zoo.java is live" }).waitFor();
  }));

test("an error shows in place, and goes when it is mended", () =>
  withPlayground(FILES, async (page) => {
    await replaceText(page, `// 😀\n${ZOO.replace("feed(false)", "fead(false)")}`);
    await page.waitForSelector('body[data-state="failed"]');
    assert.equal(await page.textContent(".cm-lintRange-error"), "fead");
    assert.match((await editorLine(page, "fead(false)").locator(".message").textContent()) ?? "", /fead/);
    await page.click("#files >> text=Keeper.java");
    await page.click('[data-panel="problems"]');
    await page.click("#problems >> text=Zoo.java:4");
    for (const key of ["Delete", "Delete", "Delete", "f", "e", "e"]) await page.keyboard.press(key);
    await analysed(page);
    assert.equal(await page.locator(".cm-lintRange-error, .message, #problem-count:visible").count(), 0);
  }));

test("a link in an explanation leads the editor to its line, and a reload comes back to it", () =>
  withPlayground(FILES, async (page) => {
    await page.click("#files >> text=Keeper.java");
    await editorLine(page, "println").click();
    await explorerOf(page).locator("#why").getByText("Zoo.java:8").first().click();
    await page.locator(".cm-line.selected", { hasText: "Keeper.call" }).waitFor();
    assert.equal(await page.textContent('#files [aria-pressed="true"]'), "Zoo.java");
    // A slow click, during which the page gets the focus back from the explorer.
    await page.click("#files >> text=Keeper.java", { delay: 300 });
    assert.equal(await page.textContent('#files [aria-pressed="true"]'), "Keeper.java");
    await explorerOf(page).locator("#analyses button", { hasText: "pta" }).click();
    await page.waitForURL(/analysis%3Dpta/);
    await page.reload();
    await analysed(page);
    await explorerOf(page).locator("#why h2", { hasText: "Under pta" }).waitFor();
  }));

test("a click on a variable shows what it points to, and the replay moves the cursor", () =>
  withPlayground({}, async (page) => {
    const explorer = explorerOf(page);
    await page.click("#open-options");
    await page.check('[value="andersen"]');
    await page.keyboard.press("Escape");
    await analysed(page);
    await editorLine(page, "pet.speak").getByText("pet", { exact: true }).click();
    await explorer.locator("#why h2", { hasText: "pet" }).waitFor();
    await explorer.locator("#to-start").click();
    await explorer.locator("#forward").click();
    await explorer.locator("#forward").click();
    await page.locator(".cm-line.selected", { hasText: "new Cat" }).waitFor();
  }));

test("a program runs with arguments and input, can be stopped, and has its sizes compared", () =>
  withPlayground({ "Echo.java": "void main(String[] args) { IO.println(args[1] + IO.readln()); }" }, async (page) => {
    await page.fill("#arguments", 'one "two words, "');
    await page.fill("#input", "and a line\n");
    await page.click("#run");
    await page.waitForSelector("#output >> text=Exit status 0");
    assert.equal(await page.textContent("#output .out"), "two words, and a line\n");

    await replaceText(page, 'void main() { IO.println("begun"); while (true) {} }');
    await page.keyboard.press("Control+Enter");
    await page.waitForSelector("#output >> text=begun");
    await page.click("#run");
    await page.waitForSelector("#output >> text=Stopped.");

    await page.click('[data-panel="sizes"]');
    await page.waitForSelector("#sizes tbody");
    const names = await page.locator("#sizes tbody th").allTextContents();
    assert.deepEqual(names, ["pta", "skipflow", "pta+snapshot", "skipflow-plus"]);
    const bytes = await page.textContent("#sizes tbody td:nth-child(3)");
    const kilobytes = (Number(bytes?.replace(",", "")) / 1000).toFixed(1);
    await explorerOf(page)
      .locator("#analyses button", { hasText: `${kilobytes} KB` })
      .first()
      .waitFor();
  }));

test("edits outlast a lesson and a reload, and reach the disk only when they are saved", () =>
  withPlayground(FILES, async (page, folder) => {
    const onDisk = () => readFileSync(join(folder, "Zoo.java"), "utf8");
    await replaceText(page, `${ZOO}// mine`);
    await page.selectOption("#project", "5. Allocation sites");
    await editorLine(page, "kitchen.content.taste").click();
    await explorerOf(page).locator("#why h2", { hasText: "Under tfa, line 7 of Pantry.java" }).waitFor();
    await page.keyboard.press("End");
    await page.keyboard.type("// noted");
    await page.click("#lesson >> text=Filters");
    await editorLine(page, "class Post").waitFor();
    await page.reload();
    await editorLine(page, "class Post").waitFor();
    await page.selectOption("#project", "5. Allocation sites");
    await editorLine(page, "// noted").waitFor();
    await page.selectOption("#project", "Your program");
    await editorLine(page, "// mine").waitFor();
    assert.equal(onDisk(), ZOO);

    await page.keyboard.press("Control+s");
    await page.waitForSelector("#save:disabled");
    assert.equal(onDisk(), `${ZOO}// mine`);
    assert.deepEqual(readdirSync(folder).sort(), ["Keeper.java", "Zoo.java"]);
  }));

test("when a file has changed on disk, neither text is lost", () =>
  withPlayground(FILES, async (page, folder) => {
    const onDisk = (/** @type {string} */ name) => readFileSync(join(folder, name), "utf8");
    await replaceText(page, `${ZOO}// mine`);
    writeFileSync(join(folder, "Zoo.java"), `${ZOO}// theirs`);
    await page.reload();
    await page.click("#save");
    await page.waitForSelector("#notice >> text=has changed on disk");
    await page.click("#notice >> text=Save a copy");
    await page.fill("#file-name", "Mine.java");
    await page.keyboard.press("Enter");
    await page.waitForSelector("#notice >> text=Saved a copy");
    assert.deepEqual(["Zoo.java", "Mine.java"].map(onDisk), [`${ZOO}// theirs`, `${ZOO}// mine`]);
    await page.click("#revert");
    await editorLine(page, "// theirs").click();
    await page.keyboard.press("Control+z");
    await editorLine(page, "// mine").waitFor();
  }));

test("a new program can be given a second file, and saved", () =>
  withPlayground({}, async (page, folder) => {
    await page.click("#add-file");
    await page.keyboard.press("Enter");
    await editorLine(page, "class Helper").waitFor();
    assert.deepEqual(readdirSync(folder), []);
    await page.click("#save");
    await page.waitForSelector("#save:disabled");
    assert.deepEqual(readdirSync(folder).sort(), ["Helper.java", "Main.java"]);
  }));

test("a program's text, its errors and its output stay text", () => {
  const markup = "</script><img src=x onerror=alert(1)>";
  const text = `void main() { IO.println("${markup}"); }`;
  return withPlayground(
    { "<img src=y>.java": `class A { static ${text} }` },
    async (page) => {
      await page.click("#run");
      await page.waitForSelector("#output >> text=Exit status");
      assert.equal(await page.textContent("#output .out"), `${markup}\n`);
      assert.equal(await explorerOf(page).locator("img").count(), 0);
      await replaceText(page, `class A { int n = 1 "${markup}"; }`);
      await page.waitForSelector('body[data-state="failed"]');
      assert.equal(await page.textContent("#files button"), "<img src=y>.java");
      assert.equal(await page.locator("img[src]").count(), 0);
      // The policy would refuse markup even if a script tried.
      await assert.rejects(page.evaluate("document.body.innerHTML = '<b>'"), /TrustedHTML/);
    },
    /TrustedHTML/,
  );
});

test("every lesson opens with its program and its analyses", () =>
  withPlayground({}, async (page) => {
    const titles = await page.locator("#lesson .contents button").allTextContents();
    assert.ok(titles.length >= 14);
    for (const title of titles) {
      await page.selectOption("#project", title);
      assert.equal(await page.textContent("#lesson h2"), title);
      assert.doesNotMatch(await page.innerText("#lesson"), /```|<\/?details|\]\(|&\w+;/);
      await analysed(page);
    }
    await page.locator("#lesson >> text=Explore with these options").nth(1).click();
    await analysed(page);
    await explorerOf(page).locator("#analyses button", { hasText: "textbook andersen" }).waitFor();
  }));
