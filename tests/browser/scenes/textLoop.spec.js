/* global textLoop */
import { eventually } from "../../support/probes.js";
import { test, expect, endPrint, startPrint } from "./stage.js";

const PAGE = `<h1>For <span id="loop"><span id="a">one</span><span id="b">a longer one</span><span id="c">three</span></span><span id="after">!</span></h1>`;

/** The children that are wholly there. */
const whole = () =>
  $$("#loop>*")
    .filter((child) => css(child, "visibility") === "visible" && css(child, "opacity") === "1")
    .map(({ id }) => id);

test("it cycles its children round after round, and moves nothing else", async ({ page, stage }) => {
  await stage(PAGE);
  const seen = await page.evaluate(async () => {
    textLoop("t", "#loop", { duration: 0.05, hold: 10 }).progress();
    const [order, places] = [[], new Set()];
    while (order.length < 7) {
      const shown = $$("#loop>*").filter((child) => css(child, "visibility") === "visible");
      if (shown.length !== 1) return `${shown.length} at once`;
      places.add(box("#after").left);
      if (css(shown[0], "opacity") === "1" && order.at(-1) !== shown[0].id) {
        order.push(shown[0].id);
        // Skips most of the hold.
        Motion("t").time(Math.floor(Motion("t").time() / 10.1) * 10.1 + 10.04);
      }
      await frames(1);
    }
    return [order.join(""), places.size];
  });
  expect(seen).toEqual(["abcabca", 1]);
});

test("any preset enters and leaves, by its matching exit unless told otherwise", async ({ page, stage }) => {
  await stage(PAGE);
  const seen = await page.evaluate(() => {
    const offsetsOf = (options) => {
      const timeline = textLoop("t", "#loop", { duration: 1, hold: 1, ...options });
      return [3.5, 4.5, 5.5].map((time) => {
        timeline.pause(time);
        return ["x", "y"].map((axis) => Math.sign(Math.round(box("#b")[axis] - box("#loop")[axis])) + 0);
      });
    };
    const unsettled = cuelight.getPresetNames().filter((preset) => {
      // Exits end hidden, and a loop's round need not end where it began.
      if (preset.includes("-out")) return false;
      textLoop("t", "#loop", { preset, duration: 1, hold: 1 }).pause(4.5);
      return css("#b", "opacity") !== "1" || Math.abs(box("#b").x - box("#loop").x) > 1;
    });
    return [
      offsetsOf({}),
      offsetsOf({ preset: "Slide Left" }),
      offsetsOf({ exit: "fade-out-right" }),
      unsettled,
    ];
  });
  expect(seen).toEqual([
    [
      [0, 1],
      [0, 0],
      [0, -1],
    ],
    [
      [1, 0],
      [0, 0],
      [-1, 0],
    ],
    [
      [0, 1],
      [0, 0],
      [1, 0],
    ],
    [],
  ]);
});

test("a hover holds it on a whole phrase", async ({ page, stage }) => {
  await stage(PAGE);
  await page.evaluate(() => void textLoop("t", "#loop", { duration: 60, hold: 1 }).time(130));
  expect(await page.evaluate(whole)).toEqual([]);
  await page.locator("#loop").hover();
  await eventually(page, whole, ["b"]);
  expect(await page.evaluate(() => Motion("t").isActive())).toBe(false);
  await page.mouse.move(900, 700);
  await eventually(page, () => Motion("t").isActive(), true);
});

test("paper shows a whole phrase", async ({ page, stage }) => {
  await stage(PAGE);
  await page.evaluate(() => void textLoop("t", "#loop", { duration: 60, hold: 1 }).time(130));
  await startPrint(page);
  expect(await page.evaluate(whole)).toEqual(["b"]);
  await endPrint(page);
  expect(await page.evaluate(() => Motion("t").isActive())).toBe(true);
});

test("under reduced motion the first child stays", async ({ page, stage }) => {
  await stage(PAGE, { reducedMotion: true });
  expect(await page.evaluate(() => textLoop("t", "#loop").isActive())).toBe(false);
  expect(await page.evaluate(whole)).toEqual(["a"]);
  await page.evaluate(() => void Motion("t").play());
  expect(await page.evaluate(whole)).toEqual(["a"]);
});
