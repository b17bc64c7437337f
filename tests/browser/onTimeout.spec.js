/* global rounds */
import { eventually, expectOpacity } from "../support/probes.js";
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

/** Fades `#a` in, and counts the completed rounds. */
function fade([options, duration]) {
  window.rounds = 0;
  const onComplete = () => window.rounds++;
  Motion("t", "#a", { from: { opacity: 0 }, duration, onComplete }).onTimeout(options);
}

test("waits its time, and a kill cancels it", async ({ open, page }) => {
  await open(square("a"));
  const waited = await page.evaluate(async () => {
    const began = performance.now();
    await Motion("t", "#a", { from: { opacity: 0 }, duration: 0 }).onTimeout({ after: "200ms" }).finished;
    return performance.now() - began;
  });
  expect(waited).toBeGreaterThan(195);
  await page.evaluate(() => Motion.killAll());
  await page.evaluate(fade, [{ after: 1000 }, 0.05]);
  await expectOpacity(page, "#a", 0);
  await page.evaluate(() => Motion.killAll());
  await expectOpacity(page, "#a", 1);
});

test("every repeats without cutting a round short, and respects a pause", async ({ open, page }) => {
  await open(square("a"));
  await page.evaluate(fade, [{ every: 0.01 }, 0.1]);
  await eventually(page, () => rounds > 2, true);
  const paused = await page.evaluate(async () => {
    Motion("t").pause(0.05);
    await frames(6);
    return Motion("t").progress();
  });
  expect(paused).toBe(0.5);
});

test("under reduced motion an entrance shows at once, and nothing repeats", async ({ open, page }) => {
  await open(square("a") + square("b"), { reducedMotion: true });
  await page.evaluate(() => {
    window.rounds = 0;
    Motion("late", "#a", { from: { opacity: 0 } }).onTimeout({ after: 1000 });
    Motion("nag", "#b", { to: { x: 9 }, onComplete: () => window.rounds++ }).onTimeout({ every: 0.01 });
    return frames(8);
  });
  await expectOpacity(page, "#a", 1);
  await eventually(page, () => rounds, 1);
});
