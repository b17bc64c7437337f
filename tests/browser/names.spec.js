import { eventually, expectMarkup, expectOpacity, markup } from "../support/probes.js";
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const TWO = square("a") + square("b");

test("a name used again on the same element replaces the old timeline", async ({ open, page }) => {
  await open(TWO);
  const seen = await page.evaluate(() => {
    const old = Motion("t", ".box", { to: { x: 100 } }).progress(1);
    const fresh = Motion("t", "#a", { to: { y: 30 } }).progress(1);
    old.progress(1);
    return [Motion.getAll("t").length, Motion("t") === fresh, box("#a").left, box("#a").top, box("#b").left];
  });
  expect(seen).toEqual([1, true, 0, 30, 0]);
});

test("two instances of a component both animate, and one kill ends both", async ({ open, page }) => {
  await open(TWO);
  const before = await markup(page);
  const newest = await page.evaluate(() => {
    const mount = (target) => Motion("card", target, { to: { opacity: 0.5 }, duration: 0.05 }).onPageLoad();
    mount($("#a"));
    window.cleanUp = () => Motion.kill("card");
    return mount("#b") === Motion.get("card");
  });
  expect(newest).toBe(true);
  await expectOpacity(page, ".box", 0.5);
  expect(await page.evaluate(() => [window.cleanUp(), Motion.getNames()])).toEqual([undefined, []]);
  expect(await markup(page)).toBe(before);
});

test("a timeline whose elements have left gives way to the next of its name", async ({ open, page }) => {
  await open(TWO);
  const count = await page.evaluate(async () => {
    Motion("t", "#a", { to: { x: 1 } }).play();
    $("#a").remove();
    Motion("t", "#b", { to: { x: 1 } }).play();
    return Motion.getAll("t").length;
  });
  expect(count).toBe(1);
});

test("an init called twice goes on from where the first had got to", async ({ open, page }) => {
  await open(TWO);
  const seen = await page.evaluate(async () => {
    const init = () =>
      Motion("hero", ".box", { from: { opacity: 0 }, duration: 1000, ease: "none" }).onPageLoad();
    init().time(400);
    init();
    await frames();
    return [(+css("#a", "opacity")).toFixed(1), Motion("hero").isActive(), Motion.getAll().length];
  });
  expect(seen).toEqual(["0.4", true, 1]);
  await page.evaluate(() => Motion("hero").timeScale(1e5));
  await expectOpacity(page, ".box", 1);
});

test("killAll on each route change leaves the page as it was", async ({ open, page }) => {
  await open(TWO);
  const before = await markup(page);
  for (let route = 0; route < 3; route++) {
    await page.evaluate(async () => {
      for (let call = 0; call < 2; call++)
        Motion("in", ".box", { from: { opacity: 0, y: 9 }, duration: 9 }).onPageLoad();
      await frames();
    });
    expect(await markup(page)).not.toBe(before);
    await page.evaluate(() => Motion.killAll());
    expect(await markup(page)).toBe(before);
  }
});

test("a context holds a page-load and a hover timeline until revert", async ({ open, page }) => {
  await open(`<section id="one">${square("a")}</section><section>${square("b")}</section>`);
  const before = await markup(page);
  const names = await page.evaluate(() => {
    window.context = Motion.context(() => {
      Motion("in", ".box", { to: { opacity: 0.5 }, duration: 0.05 }).onPageLoad();
      Motion("lift", ".box", { to: { x: 10 }, duration: 0.05 }).onHover();
    }, "#one");
    return window.context.getTimelineNames();
  });
  expect(names).toEqual(["in", "lift"]);
  await page.hover("#a");
  await eventually(page, () => $$(".box").map((one) => [css(one, "opacity"), box(one).left]), [
    ["0.5", 10],
    ["1", 0],
  ]);
  await page.evaluate(() => window.context.revert());
  await page.hover("#b");
  await page.hover("#a");
  await page.evaluate(() => frames());
  expect(await markup(page)).toBe(before);
});

test("a context reverts only its own of a shared name, and resolves within a shadow root", async ({
  open,
  page,
}) => {
  await open(`<div id="host"></div>${square("b")}`);
  const seen = await page.evaluate(() => {
    const root = $("#host").attachShadow({ mode: "open" });
    const inner = root.appendChild(square());
    const setup = () => void Motion("t", ".box", { to: { x: 50 } }).progress(1);
    const shadow = Motion.context(setup, root);
    Motion.context(setup);
    const both = [box(inner).left, box("#b").left];
    shadow.revert();
    return [both, box(inner).left, box("#b").left];

    function square() {
      return $("#b").cloneNode();
    }
  });
  expect(seen).toEqual([[50, 50], 0, 50]);
});

test("a context that throws takes its work back", async ({ open, page }) => {
  await open(TWO);
  const before = await markup(page);
  const message = await page.evaluate(() => {
    try {
      Motion.context(() => {
        Motion("t", "#a", { from: { opacity: 0 } }).progress(0.5);
        Motion.set("#b", { x: 5 });
        throw new Error("mine");
      });
    } catch (error) {
      return error.message;
    }
  });
  expect(message).toBe("mine");
  await expectMarkup(page, before);
});

test("a mistake anywhere in the chain leaves the old timeline and the page be", async ({ open, page }) => {
  await open(TWO);
  const seen = await page.evaluate(async () => {
    const old = Motion("t", "#a", { to: { x: 100 }, ease: "none" }).progress(0.5);
    let code;
    try {
      Motion("t", ".box", { from: { opacity: 0 } }).onScroll({ strat: "top top" });
    } catch (error) {
      code = error.code;
    }
    await frames();
    return [code, Motion("t") === old, box("#a").left, css("#b", "opacity")];
  });
  expect(seen).toEqual(["unknown-key", true, 50, "1"]);
});

test("what matches nothing warns once and leaves the page usable", async ({ open, page, logs }) => {
  await open(TWO);
  await page.evaluate(async () => {
    for (let call = 0; call < 2; call++) {
      await Motion("none", ".nothing", { from: { opacity: 0 } }).onPageLoad().finished;
    }
    Motion("ref", null, { from: { opacity: 0 } }).onScroll();
    Motion("watch", "#a", { from: { opacity: 0 } }).onScroll({ trigger: ".gone" });
    await frames();
  });
  await expectOpacity(page, ".box", 1);
  expect(logs.warnings).toEqual([
    '[cuelight] "none": nothing matches ".nothing".',
    '[cuelight] "ref": nothing matches the target.',
    '[cuelight] "watch": nothing matches ".gone".',
  ]);
});
