import { eventually, expectOpacity } from "../support/probes.js";
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const opacities = () => $$(".box").map((element) => +css(element, "opacity"));

test('"after" waits for the last image, and the other timings do not', async ({ open, page, serve }) => {
  let finishLoading;
  const loaded = new Promise((resolve) => (finishLoading = resolve));
  const image = serve("/slow.svg", async (_, response) => {
    await loaded;
    response.setHeader("content-type", "image/svg+xml").end('<svg xmlns="http://www.w3.org/2000/svg"/>');
  });
  await open(`${square("before")}${square("during")}${square("after")}<img src="${image}">`);
  await page.evaluate(() => {
    for (const { id } of $$(".box"))
      Motion(id, `#${id}`, { from: { opacity: 0 }, duration: 0.02 }).onPageLoad({ timing: id });
  });
  await eventually(page, opacities, [1, 1, 0]);
  finishLoading();
  await expectOpacity(page, ".box", 1);
});

test("paused shows the start until play", async ({ open, page }) => {
  await open(square("a"));
  await page.evaluate(async () => {
    Motion("t", "#a", { from: { opacity: 0 }, duration: 0 }).onPageLoad({ paused: true });
    await frames(4);
  });
  expect(await page.evaluate(opacities)).toEqual([0]);
  await page.evaluate(() => Motion("t").play());
  await expectOpacity(page, "#a", 1);
});

test("a script in the head animates what is parsed after it", async ({ open, page, logs }) => {
  const head = `<script src="/node_modules/gsap/dist/gsap.js"></script><script src="/dist/cuelight.global.js"></script>
    <script>Motion("t", ".box", { to: { opacity: 0.5 }, duration: 0.02 }).onPageLoad()</script>`;
  await open(square("a"), { head, bare: true });
  await expect(page.locator("#a")).toHaveCSS("opacity", "0.5");
  expect(logs.warnings).toEqual([]);
});

test("waitFor takes a predicate, and a rejected promise strands nothing", async ({ open, page, logs }) => {
  await open(square("a") + square("b"));
  await page.evaluate(() => {
    const fade = { from: { opacity: 0 }, duration: 0 };
    Motion("a", "#a", fade).onPageLoad({ waitFor: () => window.ready });
    Motion("b", "#b", fade).onPageLoad({ waitFor: Promise.reject(new Error("mine")) });
  });
  await eventually(page, opacities, [0, 1]);
  await page.evaluate(() => (window.ready = true));
  await expectOpacity(page, ".box", 1);
  expect(logs.errors.splice(0)).toEqual([expect.stringContaining("mine")]);
});

test("responsive and configured breakpoints apply live", async ({ open, page }) => {
  await open(square("a"));
  await page.evaluate(() => {
    Motion.configure({ breakpoints: { wide: 900 }, defaults: { duration: 0.01 } });
    const responsive = { "(max-width: 400px)": false, MD: { to: { x: 20 } }, wide: { to: { x: 30 } } };
    Motion("t", "#a", { to: { x: 10, y: 5 }, responsive }).onPageLoad();
  });
  for (const [width, place] of [
    [1000, [30, 5]],
    [800, [20, 5]],
    [500, [10, 5]],
    [400, [0, 0]],
    [1000, [30, 5]],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await eventually(page, () => [box("#a").left, box("#a").top], place);
  }
  expect(await page.evaluate(() => Motion("t").duration())).toBe(0.01);
});
