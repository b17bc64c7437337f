import { eventually, expectEdge, expectOpacity } from "../../support/probes.js";
import { gap, square } from "../../support/scenery.js";
import { expect, test } from "../../support/test.js";

const reducedMotion = true;
const state = () => $$(".box").map((element) => [+css(element, "opacity"), box(element).left]);

test("entrances show their end at once, reached or not, and still complete", async ({ open, page }) => {
  await open(square("a") + gap(3000) + square("b") + square("c") + gap(2000), { reducedMotion });
  await page.evaluate(async () => {
    window.completed = 0;
    const entrance = {
      from: { opacity: 0, x: 50 },
      duration: 1000,
      delay: 1000,
      onComplete: () => window.completed++,
    };
    Motion("a", "#a", entrance).onPageLoad();
    Motion("b", "#b", entrance).onScroll({ toggleActions: "restart none none reset" });
    Motion("c", "#c", entrance).onScroll({ scrub: true });
    await frames();
    await scrollToY(2600);
    await scrollToY(0);
  });
  expect(await page.evaluate(state)).toEqual(Array(3).fill([1, 0]));
  expect(await page.evaluate(() => window.completed)).toBe(3);
});

test("switched on in mid-animation, it ends at once @chromium", async ({ open, page }) => {
  await open(square("a") + square("b"));
  await page.evaluate(() => {
    Motion("a", "#a", { from: { opacity: 0, x: 50 }, duration: 1000 })
      .onPageLoad()
      .time(10);
    Motion("b", "#b", { to: { x: 50 }, duration: 1000, repeat: -1 })
      .onPageLoad()
      .time(500);
  });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await eventually(page, state, [
    [1, 0],
    [1, 0],
  ]);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await eventually(page, () => [Motion("a").isActive(), Motion("b").isActive()], [false, true]);
});

test("a toggle jumps between its ends", async ({ open, page }) => {
  await open(square("a"), { reducedMotion });
  await page.evaluate(() => void Motion("t", "#a", { to: { x: 20 }, duration: 1000 }).onClick());
  for (const left of [20, 0]) {
    await page.click("#a");
    await expectEdge(page, "#a", "left", left);
  }
});

test("loops and parallax rest, while a pinned story can still be scrolled through", async ({
  open,
  page,
}) => {
  await open(square("loop") + square("layer") + square("story") + gap(2000), { reducedMotion });
  await page.evaluate(async () => {
    Motion("loop", "#loop", { from: { opacity: 0, x: 9 }, repeat: -1 }).onPageLoad();
    Motion("layer", "#layer", { from: { x: -50 }, to: { x: 50 } }).onScroll({
      scrub: true,
      start: 0,
      end: 1000,
    });
    Motion("story", "#story", { to: { x: 100 } }).onScroll({ scrub: 1000, pin: true, end: "+=1000" });
    await frames();
    await scrollToY(800);
  });
  expect(await page.evaluate(state)).toEqual([
    [1, 0],
    [1, 0],
    [1, 60],
  ]);
});

test("a gentler config plays instead, and the mode can be overridden", async ({ open, page }) => {
  await open(square("a") + square("b"), { reducedMotion });
  await page.evaluate(() => {
    const slide = { from: { x: 100 }, ease: "none" };
    Motion("a", "#a", { ...slide, reducedMotion: { from: { opacity: 0 } } })
      .onPageLoad()
      .pause(0.25);
    Motion("b", "#b", { ...slide, reducedMotion: "never" })
      .onPageLoad()
      .pause(0.25);
  });
  expect(await page.evaluate(state)).toEqual([
    [0.5, 0],
    [1, 50],
  ]);
});

test("configure reduces motion for timelines that are already running", async ({ open, page }) => {
  await open(square("a"));
  await page.evaluate(async () => {
    Motion("a", "#a", { from: { opacity: 0 }, duration: 1000 }).onPageLoad();
    await frames();
    Motion.configure({ reducedMotion: "always" });
  });
  await expectOpacity(page, "#a", 1);
});
