/* global marquee */
import { eventually } from "../../support/probes.js";
import { gap } from "../../support/scenery.js";
import { test, expect, endPrint, scrollPage, startPrint } from "./stage.js";

// With gaps of 10 px, a row of these repeats every 300 px, and a column every 150.
const item = (id, width) => `<a id="${id}" href="#${id}" style="width:${width}px;height:40px">${id}</a>`;
const band = (attributes = "") =>
  `<div id="band" ${attributes}>${item("a", 50)}${item("b", 130.5)}${item("c", 89.5)}</div>`;
const PAGE = `<style>#band{gap:10px;height:400px}</style>${gap(100)}${band()}${gap(3000)}`;

const expectPlaying = (page, playing) => eventually(page, () => Motion("m").isActive(), playing);

/** Runs in the page: what is wrong with the band at several points of a round. */
function findSeams(axis) {
  const [start, end] = axis === "x" ? ["left", "right"] : ["top", "bottom"];
  return [0, 0.13, 0.5, 0.87, 0.999].flatMap((progress) => {
    Motion("m").pause().progress(progress);
    const boxes = $$("#band a")
      .map(box)
      .sort((a, b) => a[start] - b[start]);
    const gaps = boxes.slice(1).map((one, index) => one[start] - boxes[index][end]);
    const bare = Math.max(boxes[0][start] - box("#band")[start], box("#band")[end] - boxes.at(-1)[end]);
    // Copies that wait off the far end need not be evenly spaced.
    const uneven = gaps.some(
      (px, index) => boxes[index][end] + 10 < box("#band")[end] && Math.abs(px - 10) > 0.1,
    );
    return uneven || bare > 10.1 ? `${progress}: gaps ${gaps}, bare ${bare}` : [];
  });
}

test("it runs in four directions at its speed, without a seam, in either text direction", async ({
  page,
  stage,
}) => {
  await stage(PAGE);
  for (const dir of ["ltr", "rtl"]) {
    for (const [direction, x, y] of [
      ["left", -20, 0],
      ["right", 20, 0],
      ["up", 0, -20],
      ["down", 0, 20],
    ]) {
      const moved = await page.evaluate(
        (options) => {
          $("#band").dir = options.dir;
          const timeline = marquee("m", "#band", { direction: options.direction, speed: 100 }).pause(0.1);
          const before = box("#b");
          timeline.time(0.3);
          return ["x", "y"].map((axis) => Math.round(box("#b")[axis] - before[axis]) + 0);
        },
        { dir, direction },
      );
      expect(moved, `${dir} ${direction}`).toEqual([x, y]);
      expect(await page.evaluate(findSeams, x ? "x" : "y"), `${dir} ${direction}`).toEqual([]);
    }
  }
});

test("it stays seamless at any width, and its clones follow edits", async ({ page, stage }) => {
  await stage(PAGE);
  await page.evaluate(() => void marquee("m", "#band"));
  for (const width of [1900, 120, 700]) {
    await page.setViewportSize({ width, height: 800 });
    await eventually(page, findSeams, [], "x");
  }
  await page.evaluate(() => {
    $("#a").firstChild.data = "new";
    $("#c").remove();
  });
  await eventually(page, () => [...new Set($$("#band a").map((link) => link.text))], ["new", "b"]);
  await eventually(page, findSeams, [], "x");
});

test("clones are inert, yet whatever is under the pointer can be clicked", async ({ page, stage }) => {
  await stage(PAGE);
  await page.evaluate(() => void marquee("m", "#band").pause(0));
  await expect(page.getByRole("link")).toHaveCount(3);
  expect(await page.evaluate(() => $$("#band a:not([id])").map((clone) => clone.inert))).toEqual(
    Array(9).fill(true),
  );
  for (const [x, hash] of [
    [920, "#a"],
    [100, "#b"],
  ]) {
    await page.evaluate(() => scrollToY(0));
    await page.mouse.click(x, 120);
    await eventually(page, () => location.hash, hash);
  }
});

test("it pauses on hover, on focus, off screen and in a hidden tab", async ({ page, stage }) => {
  await stage(PAGE);
  await page.evaluate(() => void marquee("m", "#band"));
  const setHidden = (value) => () =>
    page.evaluate((hidden) => {
      Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  const holds = [
    [() => page.keyboard.press("Tab"), () => page.evaluate(() => document.activeElement.blur())],
    [() => page.mouse.move(500, 120), () => page.mouse.move(500, 10)],
    [() => scrollPage(page, 2000), () => scrollPage(page, 0)],
    [setHidden(true), setHidden(false)],
  ];
  for (const [hold, release] of holds) {
    await hold();
    await expectPlaying(page, false);
    await release();
    await expectPlaying(page, true);
  }

  // The app's own pause outlasts them.
  await scrollPage(page, 2000);
  await expectPlaying(page, false);
  await page.evaluate(() => void Motion("m").pause());
  await scrollPage(page, 0);
  expect(await page.evaluate(() => frames(4).then(() => Motion("m").isActive()))).toBe(false);
  await page.evaluate(() => void Motion("m").play());
  await expectPlaying(page, true);
});

test("keyboard focus brings an item into view", async ({ page, stage }) => {
  await stage(PAGE, { head: "<style>#band{width:140px}</style>" });
  await page.evaluate(() => void marquee("m", "#band"));
  for (const id of ["#a", "#b", "#c"]) {
    await page.keyboard.press("Tab");
    await eventually(page, (one) => box(one).left >= 0 && box(one).right <= 140, true, id);
  }
});

test("on paper and under reduced motion it rests, with every item showing once", async ({ page, stage }) => {
  await stage(PAGE, { head: "<style>#band{width:140px}</style>" });
  const lefts = () => $$("#band a").map((link) => box(link).left);
  await page.evaluate(() => void marquee("m", "#band").progress(0.4));
  await startPrint(page);
  expect(await page.evaluate(lefts)).toEqual([0, 0, 0]);
  await endPrint(page);
  expect(await page.evaluate(findSeams, "x")).toEqual([]);
  await page.evaluate(() => {
    Motion("m").play();
    Motion.configure({ reducedMotion: "always" });
  });
  await eventually(page, lefts, [0, 0, 0]);
  await expectPlaying(page, false);
  await page.evaluate(() => Motion.configure({ reducedMotion: "user" }));
  await expectPlaying(page, true);
});

test("what is under a resting pointer can still be clicked once the clones are new", async ({
  page,
  stage,
}) => {
  await stage(PAGE);
  await page.evaluate(() => void marquee("m", "#band").pause().progress(0));
  await page.mouse.move(25, 120);
  await page.evaluate(async () => {
    $("#c").title = "edited";
    await frames(3);
  });
  await page.mouse.down();
  await page.mouse.up();
  await eventually(page, () => location.hash, "#a");
});

test("a resize raises no error while a scroll timeline watches an item", async ({ page, stage }) => {
  await stage(PAGE);
  const errors = await page.evaluate(async () => {
    const errors = [];
    addEventListener("error", ({ message }) => errors.push(message));
    marquee("m", "#band");
    await frames(4);
    Motion("item", "#b", { from: { opacity: 0.5 } }).onScroll({ scrub: true });
    for (const width of ["900px", "500px", "700px"]) {
      await frames(4);
      $("#band").style.width = width;
    }
    await frames(4);
    return errors;
  });
  expect(errors).toEqual([]);
  expect(await page.evaluate(findSeams, "x")).toEqual([]);
});
