// The explorer's points-to graph: its edges, its replay, its links, and two graphs side by side.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { CONSTRAINTS, sentenceForHops } from "../../compiler/report/page/points-to-words.js";
import { PointsTo } from "../../compiler/report/page/points-to.js";
import { dataOf, explore, findMethod, repository, settledLink, skipflow, sourceLine, withPage } from "./support.js";

/** @import { Page } from "playwright-core" */

const ZOO = join(repository, "tests/teaching/Zoo.java");
const cafe = explore(
  "cafe.html",
  join(repository, "examples/course/10-contexts/Cafe.java"),
  "--analysis",
  "andersen,1-obj",
);
const zoo = explore("zoo.html", ZOO, "--analysis", "skipflow,fcpa,andersen");

/**
 * The arrows that can be seen, in alphabetical order.
 * @param {Page} page
 * @param {string} selector
 */
async function edgesOf(page, selector = ".pointer") {
  const arrows = page.locator(`#points-to ${selector}:not(.absent)`);
  return (await arrows.evaluateAll((all) => all.map((arrow) => arrow.getAttribute("data-edge")))).sort();
}

test("the graph has the edges that points-to prints, and every step has a rule and a sentence", async () => {
  const rules = new Set();
  for (const reading of [[], ["--textbook"]]) {
    const analyses = reading.length > 0 ? "andersen,1-obj" : "steensgaard,andersen-paths,1-call,2-obj,2-type";
    const data = await dataOf(explore("all.html", ZOO, "--analysis", analyses, ...reading));
    for (const { name, pointsTo } of data.analyses) {
      assert.ok(pointsTo);
      const graph = new PointsTo(data, pointsTo);
      const printed = JSON.parse(
        skipflow("points-to", ZOO, "--json", "--analysis", name.split(" ").at(-1) ?? "", ...reading),
      );
      const site = (/** @type {string} */ object) => object.replace(/(?<=[\d)])\[.*\]$/, "");
      const expected = [...printed.variables, ...printed.fields].flatMap(({ method, name, object, field, objects }) =>
        objects.map((/** @type {string} */ it) => `${method ?? site(object)}/${name ?? field} ${site(it)}`),
      );
      // The page leaves out constructors that nobody wrote, and adds what methods return.
      const isCompared = (/** @type {string} */ edge) => !/<init>\(\)\/this |\/return /.test(edge);
      assert.deepEqual(new Set([...graph.edgeKeys].filter(isCompared)), new Set(expected.filter(isCompared)), name);
      for (const [step, hops] of graph.hopsOfStep) {
        rules.add(graph.hop(step).reason.rule);
        assert.doesNotMatch(sentenceForHops(graph, hops), /undefined|``|[^.]$/);
      }
    }
  }
  assert.deepEqual(rules.add("Runtime"), new Set(Object.keys(CONSTRAINTS)));
});

test("the replay adds the edges constraint by constraint, naming the rule and lighting the line", () =>
  withPage(`${cafe}#analysis=andersen&step=start`, async (page) => {
    assert.deepEqual(await edgesOf(page), []);
    const steps = [];
    while (steps.length < 13) {
      await page.keyboard.press("ArrowRight");
      const [rule, line] = [await page.textContent("#rule"), await page.textContent("#source .selected .number")];
      steps.push(`${rule}, line ${line}, ${await edgesOf(page, ".pointer.current")}`);
      assert.equal((await edgesOf(page)).length, steps.length);
    }
    assert.deepEqual(steps.slice(1, 3), [
      "New, line 3, Cafe.main: mine → Cup@3",
      "Receiver, line 5, Cup.fill: this → Cup@3",
    ]);
    for (const step of ["Argument, line 6, Cup.fill: fresh → Coffee@6", "Store, line 14, Cup@3: drink → Coffee@6"]) {
      assert.ok(steps.includes(step), steps.join("\n"));
    }
    await page.keyboard.press("ArrowRight");
    assert.equal(await page.textContent("#rule"), "Fixed point");
  }));

test("side by side, the edges that differ are marked, and a click gives the path", () =>
  withPage(cafe, async (page) => {
    assert.deepEqual(await edgesOf(page, '[data-analysis="1-obj"] .pointer.differs'), []);
    assert.deepEqual(await edgesOf(page, '[data-analysis="andersen"] .pointer.differs'), [
      "Coffee.sip: this → Coffee@6",
      "Cup@3: drink → Coffee@6",
      "Cup@4: drink → Tea@5",
    ]);
    assert.ok((await edgesOf(page)).includes("Cup.fill [Cup@4]: fresh → Coffee@6"));
    await page.click('[data-analysis="andersen"] [data-name="Coffee.sip"] .slot');
    assert.deepEqual(await page.locator("#why li > span").allTextContents(), [
      "Coffee@6 is allocated here.",
      "The call passes Coffee@6 to fresh in Cup.fill.",
      "this can be Cup@3, so its field drink can hold Coffee@6, from fresh in Cup.fill.",
      "The receiver can be Coffee@6 from Cup@3.drink, so the call runs Coffee.sip on it.",
      "Under 1-obj, Cup@3.drink never gets Coffee@6.",
    ]);
    await sourceLine(page, "yours.fill").locator(".variable").click();
    assert.equal(await page.innerText("#why h2"), "Under andersen, yours in Cafe.main can point to Cup@4.");
  }));

test("a textbook's graph stands beside that of SSA", () =>
  withPage(explore("reassign.html", join(repository, "tests/teaching/Reassign.java"), "--textbook"), async (page) => {
    assert.deepEqual(await edgesOf(page, ".pointer.differs"), ["Reassign.main: b → Dog@5"]);
    assert.deepEqual(await edgesOf(page, '[data-analysis="textbook andersen"] .differs'), ["Reassign.main: b → Dog@5"]);
  }));

test("a link leads to the same graph, selection and step, also in a page that is open", async () => {
  const shown = async (/** @type {Page} */ page) => [
    await edgesOf(page),
    await edgesOf(page, ".pointer.selected"),
    await page.locator("#counter, .narration, #source .lit, #why").allTextContents(),
  ];
  /** @type {[string, unknown][]} */
  const links = [];
  await withPage(cafe, async (page) => {
    await page.click('[data-analysis="1-obj"] [data-name="Cup.fill [Cup@4]"] [data-name="fresh"]');
    links.push([await settledLink(page), await shown(page)]);
    for (const key of ["a", "c", "Home", ...Array(8).fill("ArrowRight")]) await page.keyboard.press(key);
    links.push([await settledLink(page), await shown(page)]);
  });
  await withPage(links[1][0], async (page) => {
    assert.deepEqual(await shown(page), links[1][1]);
    await page.evaluate((link) => location.assign(link), links[0][0]);
    assert.equal(await settledLink(page), links[0][0]);
    assert.deepEqual(await shown(page), links[0][1]);
  });
});

test("a lambda has one name in every view", () =>
  withPage(zoo, async (page) => {
    assert.ok((await edgesOf(page)).includes("Zoo.main: keeper → lambda@28"));
    await findMethod(page, "lambda@28");
    assert.match(await page.innerText("#why h2"), /lambda@28 is live/);
    await findMethod(page, "Zoo.main");
    for (const key of "a1s2g3") {
      await page.keyboard.press(key);
      assert.doesNotMatch(String(await page.textContent("main")), /\$\$Lambda|lambda on line/, key);
    }
  }));

test("beside an analysis with a points-to graph, the flows keep the names of parameters", () =>
  withPage(`${zoo}#view=flows&analysis=skipflow&method=Zoo.same(java.lang.Object)`, async (page) => {
    assert.ok((await page.locator("#flows .label").allTextContents()).includes("p it"));
  }));

test("an analysis without a trace has a graph of variables, and no replay", () =>
  withPage(`${zoo}#analysis=fcpa`, async (page) => {
    assert.ok((await edgesOf(page)).includes("Zoo.main: dog → Dog@14"));
    assert.ok(await page.isHidden("#replay"));
    await page.click('[data-name="Zoo.main"] [data-name="dog"]');
    assert.match(await page.innerText("#why h2"), /can point to Dog@14/);
  }));

test("no control is clipped on a narrow screen", () =>
  withPage(zoo, async (page) => {
    await page.setViewportSize({ width: 420, height: 800 });
    for (const key of "ga123") {
      await page.keyboard.press(key);
      const controls = page.locator(":is(.top, .bar, .transport, .legend) :is(button, select, input, .entry):visible");
      const clipped = await controls.evaluateAll((all) =>
        all.filter((it) => it.getBoundingClientRect().right > innerWidth - 6).map((it) => it.id || it.textContent),
      );
      assert.deepEqual(clipped, [], key);
    }
  }));
