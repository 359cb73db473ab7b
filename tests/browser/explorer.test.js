import assert from "node:assert/strict";
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { drawingOf } from "../../compiler/report/page/flow-part.js";
import { Replay } from "../../compiler/report/page/replay.js";
import { sentenceFor } from "../../compiler/report/page/sentences.js";
import {
  dataOf,
  explore,
  findMethod,
  flowsOf,
  repository,
  scratch,
  settledLink,
  skipflow,
  sourceLine,
  withPage,
} from "./support.js";

const THREADS = join(repository, "examples/VirtualThreads.java");
const threads = explore("threads.html", THREADS);

/**
 * @param {string[]} flows
 * @param {string[]} expected
 */
function assertAmong(flows, expected) {
  for (const flow of expected) assert.ok(flows.includes(flow), `no "${flow}" among:\n${flows.join("\n")}`);
}

test("stepping to the fixed point gives the paper's Figure 8", () =>
  withPage(threads, async (page) => {
    await findMethod(page, "onExit");
    await page.selectOption("#scope", "drawn");
    await page.click("#to-start");
    const atStart = await flowsOf(page, "SharedThreadContainer.onExit");
    assert.ok(atStart.length > 0 && atStart.every((flow) => flow.endsWith(": disabled")));

    const steps = Number(await page.getAttribute("#slider", "max"));
    const narration = [];
    for (let step = 0; step < steps; step++) {
      await page.keyboard.press("ArrowRight");
      narration.push(await page.textContent(".narration"));
    }
    assert.match(narration.join("\n"), /^TypeCheck!instanceof BaseVirtualThread lets \{Thread\} through from p this/m);
    assert.equal(await page.textContent("#rule"), "Fixed point");
    assert.equal(await page.textContent("#waiting"), "empty");
    assertAmong(await flowsOf(page, "SharedThreadContainer.onExit"), [
      "p this: {SharedThreadContainer}",
      "p thread: {Thread}",
      "Invoke isVirtual(): {0}",
      "0: enabled",
      "≠ 0: {}",
      "LoadField virtualThreads: disabled",
      "Invoke remove(): disabled",
    ]);
    assertAmong(await flowsOf(page, "Thread.isVirtual"), [
      "p this: {Thread}",
      "instanceof BaseVirtualThread: {}",
      "!instanceof BaseVirtualThread: {Thread}",
      "1: disabled",
      "0: enabled",
      "φ: {0}",
      "Return: {0}",
    ]);

    await page.keyboard.press("ArrowLeft");
    assert.equal(await page.textContent(".narration"), narration.at(-2));
  }));

test("the library's steps are folded away unless asked for, and playing moves on", () =>
  withPage(threads, async (page) => {
    await page.selectOption("#scope", "application");
    await page.click("#to-start");
    await page.keyboard.press("ArrowRight");
    assert.match(await page.innerText("#sentence"), /^VirtualThreads.main becomes reachable.*steps in the library/);
    await page.selectOption("#scope", "all");
    await page.click("#to-start");
    await page.click("#forward");
    assert.equal(await page.textContent("#rule"), "Root");
    assert.deepEqual(await page.locator("#worklist li").allTextContents(), ["entry of Start.start"]);
    await page.keyboard.press(" ");
    await page.waitForFunction(() => Number(document.querySelector("#counter")?.textContent?.split(" ")[0]) > 2);
  }));

test("the source shows what the analysis found, and why", () =>
  withPage(threads, async (page) => {
    const removal = sourceLine(page, "virtualThreads.remove(thread)");
    assert.match(String(await removal.getAttribute("class")), /dead differs/);
    const deadLines = await page.locator("#source .row.dead .number").allTextContents();
    assert.deepEqual(
      deadLines.map(Number),
      [38, 45, 77, 78, 79, 86, 87, 88, 89, 90, 91, 92, 93, 94, 97, 98, 99, 100, 101, 102],
    );
    await removal.click();
    const [{ steps }] = JSON.parse(skipflow("why", THREADS, "--line", "VirtualThreads.java:45", "--json")).explanations;
    assert.deepEqual(
      await page.locator("#why ol li > span").allTextContents(),
      steps.map((/** @type {{ sentence: string }} */ { sentence }) => sentence.replaceAll("`", "")),
    );

    assertAmong(await page.locator("#flows .selected .label").allTextContents(), ["Invoke remove()"]);

    const condition = sourceLine(page, "if (thread.isVirtual())").last();
    assert.deepEqual(await condition.locator(".chip").allTextContents(), ["one way", "direct", "✓"]);
    await condition.locator(".variable").hover();
    assert.equal(await page.innerText("#tooltip"), "thread is {Thread} under skipflow");

    await page.locator("#flows .box", { hasText: "Invoke isVirtual()" }).click();
    assert.equal((await page.locator("#source .lit").allTextContents()).join(""), "thread.isVirtual()");
    assert.match(String(await page.textContent("#ssa .selected")), /<- thread.isVirtual\(\)/);

    await page.keyboard.press("a");
    assert.doesNotMatch(String(await removal.getAttribute("class")), /dead/);
    assertAmong(await flowsOf(page, "SharedThreadContainer.onExit"), ["Invoke remove(): enabled"]);
  }));

test("the call graph and the treemap show what the other analysis would add", () =>
  withPage(threads, async (page) => {
    await page.keyboard.press("2");
    const onlyInRival = await page.locator("#calls .unreached.differs").allTextContents();
    assert.deepEqual(onlyInRival.sort(), ["Lifetime.<init>", "Lifetime.toString", "ThreadSet.add", "ThreadSet.remove"]);

    await page.keyboard.press("3");
    const sizes = ["skipflow", "pta"].map((analysis) => {
      skipflow("build", THREADS, "--analysis", analysis, "-o", analysis);
      return statSync(join(scratch, analysis)).size;
    });
    const shown = await page.locator("#size-summary strong").allTextContents();
    assert.deepEqual(
      shown.map((text) => Number(text.replace(/\D/g, ""))),
      sizes,
    );
    await page.getByLabel("Lifetime, 0 bytes").click();
    await page.getByLabel("Lifetime.toString(), 0 bytes").click();
    assert.match(await page.innerText("#why h2"), /Lifetime.toString.* is dead/);
  }));

test("by default the replay stops only where a set of the application changes", () =>
  withPage(threads, async (page) => {
    const steps = Number(await page.getAttribute("#slider", "max"));
    await page.keyboard.press("Home");
    for (let step = 0; step < 12; step++) {
      await page.keyboard.press("ArrowRight");
      assert.match(await page.innerText("#sentence"), /\{.+\}/);
      assert.equal(await page.textContent("#file"), "VirtualThreads.java");
    }
    await page.selectOption("#scope", "application");
    assert.ok(steps > 50 && 4 * steps < Number(await page.getAttribute("#slider", "max")));
  }));

test("a link leads to the same view, selection and step of the flows", async () => {
  /** @param {import("playwright-core").Page} page */
  const shown = (page) =>
    page.locator("#counter, .narration, #flows .box, #flows .selected, #source .lit, #why").allTextContents();
  let [link, expected] = ["", [""]];
  await withPage(threads, async (page) => {
    for (const key of ["a", "Home", ...Array(25).fill("ArrowRight")]) await page.keyboard.press(key);
    [link, expected] = [await settledLink(page), await shown(page)];
  });
  assert.match(link, /#view=flows&analysis=pta&.*&step=\d+$/);
  await withPage(link, async (page) => assert.deepEqual(await shown(page), expected));
  await withPage(
    `${threads}#view=none&analysis=x&method=y&file=z&line=999&flow=1e9&set=/&step=-5&text=a-%`,
    async (page) => assert.equal(await page.textContent("#rule"), "Fixed point"),
  );
});

test("a large method opens on the neighbourhood of the selection", async () => {
  const cases = Array.from({ length: 20 }, (_, index) => `if (n == ${index}) return "case ${index}".trim();`);
  const main = "public static void main(String[] args) { System.out.println(name(args.length)); }";
  writeFileSync(
    join(scratch, "Long.java"),
    ["class Long {", "static String name(int n) {", ...cases, "return null; }", main, "}"].join("\n"),
  );
  await withPage(explore("long.html", "Long.java", "--analysis", "skipflow"), async (page) => {
    await sourceLine(page, "case 15").click();
    const labels = () => page.locator('#flows .box[data-method="Long.name"] .label').allTextContents();
    const near = await labels();
    assert.ok(near.length < 25 && near.includes('"case 15"') && !near.includes('"case 2"'), near.join());
    await page.click("#toggle-whole-method");
    assertAmong(await labels(), ['"case 2"', '"case 15"']);
  });
});

test("code that ran at build time has a verdict of its own", () =>
  withPage(
    explore("table.html", join(repository, "tests/teaching/Table.java"), "--analysis", "skipflow-plus"),
    async (page) => {
      assert.equal(await page.locator("#source .dead").count(), 0);
      assert.deepEqual(await page.locator("#source .row:has(.chip.early) .number").allTextContents(), ["2", "3"]);
      await sourceLine(page, "6 * 7").click();
      assert.match(await page.innerText("#why h2"), /is build-time code/);
      assert.match(await page.innerText("#flows"), /ran at build time/);
      await page.keyboard.press("2");
      assert.deepEqual((await page.locator("#calls .early").allTextContents()).sort(), [
        "Table.<clinit>",
        "Table.compute",
      ]);
    },
  ));

test("markup in a source is shown as text", async () => {
  const lines = [
    "// </script><script>alert(1)</script> <!-- <img src=x onerror=alert(2)> 😀 µ {data} /* script */",
    "public class Markup {",
    "    static String tag(String text) {",
    '        return text == null ? "</style><b id=injected>" : "😀&amp;</script>`" + text;',
    "    }",
    "    public static void main(String[] args) {",
    '        System.out.println(tag("<b id=injected>"));',
    "    }",
    "}",
  ];
  const file = "<b id=injected>.java";
  writeFileSync(join(scratch, file), lines.join("\n"));
  await withPage(explore("markup.html", file, "--analysis", "rta,andersen,pta,skipflow"), async (page) => {
    const shown = await page
      .locator("#source .text")
      .evaluateAll((texts) =>
        texts.map((text) => [...text.querySelectorAll("[data-offset]")].map((run) => run.textContent).join("")),
      );
    assert.deepEqual(
      shown,
      lines.map((line) => line.trim()),
    );
    assert.equal(await page.textContent("#file"), file);
    assert.deepEqual(await page.locator("#source span.dead").allTextContents(), ['"</style><b id=injected>"']);
    assert.deepEqual(await sourceLine(page, "return").locator(".variable").allTextContents(), ["text", "text"]);

    await findMethod(page, "Markup.main");
    assertAmong(await flowsOf(page, "Markup.main"), ['"<b id=injected…": enabled']);
    for (const key of "1jjj23a1jjj23a1jjjg23a") {
      await page.keyboard.press(key);
      assert.equal(await page.locator("b, img").count(), 0);
    }
    assert.equal(await page.locator("script").count(), 2);
  });
});

test("every step has a sentence, the worklist is in order, and no boxes overlap", async () => {
  const address = explore("all.html", THREADS, "--analysis", "pta,skipflow,skipflow-plus");
  const data = await dataOf(address);
  for (const { solver } of data.analyses) {
    assert.ok(solver);
    const replay = new Replay(solver);
    assert.ok(replay.steps.length > 1000);
    for (const step of replay.steps) assert.doesNotMatch(sentenceFor(data, replay, step), /undefined|``|[^.]$/);
    const visits = replay.steps.filter((step) => replay.entry(step).effect === "visit");
    for (const visit of visits.filter((_, index) => index % 10 === 0)) {
      assert.equal(replay.worklist(visit)[0], replay.entry(visit).subject);
    }
    for (const drawing of Object.values(solver.drawings)) {
      assert.ok(drawing);
      const boxes = drawingOf(replay, drawing, drawing[0]).nodes.sort(
        (one, other) => one.y - other.y || one.x - other.x,
      );
      for (const [index, next] of boxes.slice(1).entries()) {
        const { x, y, width } = boxes[index];
        assert.ok(y < next.y || x + width / 2 < next.x - next.width / 2, replay.label(next.id));
      }
    }
  }
});
