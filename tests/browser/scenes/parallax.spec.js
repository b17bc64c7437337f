/* global parallax */
import { eventually, expectEdge } from "../../support/probes.js";
import { gap, square } from "../../support/scenery.js";
import { test, expect, scrollPage } from "./stage.js";

// The square's middle meets the window's at a scroll of 1650, with its top at 350.
const PAGE = gap(2000) + square("a") + gap(3000);

test("a layer rests in mid-window, and keeps its speed for as long as it is on screen", async ({
  page,
  stage,
}) => {
  await stage(square("hero") + gap(1900) + square("a") + gap(3000));
  await page.evaluate(() => void parallax("p", ".box", { speed: 0.5 }));
  await expectEdge(page, "#hero", "top", 0);
  await scrollPage(page, 100);
  await expectEdge(page, "#hero", "top", -50);
  for (const past of [0, -850, 200, 850]) {
    await scrollPage(page, 1650 + past);
    await expectEdge(page, "#a", "top", 350 - past / 2);
  }
});

test("axis x drifts sideways, on top of the app's transform", async ({ page, stage }) => {
  await stage(gap(2000) + square("a", "transform:translateX(300px)") + gap(3000));
  await page.evaluate(() => void parallax("p", "#a", { speed: 1.5, axis: "x" }));
  await scrollPage(page, 1850);
  await expectEdge(page, "#a", "left", 200);
  await expectEdge(page, "#a", "top", 150);
});

test("speedStep gives each child its own speed, also one that comes later", async ({ page, stage }) => {
  await stage(
    `${gap(2000)}<div id="row" style="display:flex">${square("a")}${square("b")}</div>${gap(3000)}`,
  );
  await page.evaluate(() => void parallax("p", "#row", { speed: 0.5, speedStep: 0.25 }));
  await scrollPage(page, 1850);
  await page.evaluate((html) => $("#row").insertAdjacentHTML("beforeend", html), square("c") + square("d"));
  await eventually(page, () => $$(".box").map((layer) => Math.round(box(layer).top)), [250, 200, 150, 100]);

  // A control call measures at once, before the scene has heard of the newest child. That must not throw.
  await page.evaluate(async () => {
    Motion.killAll();
    document.body.innerHTML = `<main><p style="height:100px;margin:0"></p></main><footer style="height:3000px"></footer>`;
    parallax("p", "main", { speed: 0.5, speedStep: 0.25 });
    await scrollToY(40);
    $("main").insertAdjacentHTML("beforeend", `<p style="height:100px;margin:0"></p>`);
    Motion("other", "footer", { from: { opacity: 0 } })
      .onInView()
      .progress();
  });
  await expectEdge(page, "p + p", "top", 70);
});

test("speeds follow breakpoints", async ({ page, stage }) => {
  await stage(PAGE);
  await page.evaluate(() => {
    parallax("p", "#a", { speed: 0.75, responsive: { md: { speed: 0.5 }, "(max-width: 400px)": false } });
  });
  await scrollPage(page, 1850);
  for (const [width, top] of [
    [1000, 250],
    [600, 200],
    [380, 150],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await expectEdge(page, "#a", "top", top);
  }
});

test("under reduced motion it rests", async ({ page, stage }) => {
  await stage(PAGE, { reducedMotion: true });
  await page.evaluate(() => void parallax("p", "#a", { speed: 0.5 }));
  await scrollPage(page, 1850);
  expect(await page.evaluate(() => box("#a").top)).toBe(150);
});
