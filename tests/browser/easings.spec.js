import fc from "fast-check";
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const hundredths = (min, max) => fc.integer({ min, max }).map((value) => value / 100);
const [x, y] = [hundredths(0, 100), hundredths(-100, 200)];
const stop = fc.tuple(y, fc.array(fc.integer({ min: -20, max: 120 }), { maxLength: 2 }));
const generated = fc.oneof(
  fc.tuple(x, y, x, y).map((points) => `cubic-bezier(${points})`),
  fc
    .array(stop, { minLength: 2, maxLength: 6 })
    .map((stops) => `linear(${stops.map(([value, at]) => [value, ...at.map((n) => `${n}%`)].join(" "))})`),
);

const CURVES = [
  ..."linear ease ease-in ease-out ease-in-out step-start step-end steps(5)".split(" "),
  ..."start end jump-start jump-end jump-both jump-none".split(" ").map((term) => `steps(4, ${term})`),
  "cubic-bezier(1, 0, 0, 1)",
  "linear(0, 0.25 25% 75%, 1)",
  "linear(0, 60% 0.2, 1)",
  ...fc.sample(generated, { seed: 7, numRuns: 120 }),
];

test("CSS curves move an element as the browser's own do", async ({ open, page }) => {
  await open(square("ours") + square("theirs"));
  const strays = await page.evaluate((curves) => {
    const strays = (easing) => {
      const timeline = Motion("t", "#ours", { to: { x: 1000 }, ease: easing });
      const translate = ["0px", "1000px"];
      const animation = $("#theirs").animate({ translate }, { duration: 1000, easing });
      animation.pause();
      const gaps = [13, 137, 255, 381, 495, 505, 642, 755, 873, 991].map((time) => {
        timeline.progress(time / 1000);
        animation.currentTime = time;
        return Math.abs(box("#ours").left - box("#theirs").left);
      });
      animation.cancel();
      timeline.kill();
      return !(Math.max(...gaps) < 0.25);
    };
    return curves.filter(strays);
  }, CURVES);
  expect(strays).toEqual([]);
});

test("a spring overshoots and comes to rest; keyframes and staggers take every form", async ({
  open,
  page,
}) => {
  await open(square("a") + square("b") + square("c"));
  const before = await page.content();
  const seen = await page.evaluate(() => {
    const lefts = () => $$(".box").map((element) => Math.round(box(element).left));
    const at = (config, progress) => (Motion("t", ".box", config).progress(progress), lefts());
    const bouncy = { from: { x: 100 }, ease: cuelight.spring({ stiffness: 100, damping: 4 }) };
    const stagger = { each: 1, ease: "step-end" };
    return [
      at({ keyframes: [{ x: 100, ease: "steps(2)" }] }, 0.7)[0],
      at({ to: { x: 100 }, duration: 2, ease: [0, 0, 1, 1], stagger }, 0.25),
      at(bouncy, 0.09)[0] < -45,
      at(bouncy, 1),
    ];
  });
  expect(seen).toEqual([50, [50, 50, 0], true, [0, 0, 0]]);
  expect(await page.content()).toBe(before);
});

test("a spring takes its own time, unless a duration is given", async ({ open, page }) => {
  await open(square("a"));
  const [soft, stiff, timed] = await page.evaluate(() =>
    [{ ease: "spring(100, 10)" }, { ease: "spring(400, 20)" }, { ease: "spring", duration: 3 }].map(
      (timing) => Motion("t", "#a", { to: { x: 100 }, ...timing }).duration(),
    ),
  );
  expect(stiff).toBeCloseTo(soft / 2);
  expect(timed).toBe(3);
});
