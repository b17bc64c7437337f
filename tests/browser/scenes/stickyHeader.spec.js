/* global stickyHeader */
import { eventually, expectEdge } from "../../support/probes.js";
import { gap } from "../../support/scenery.js";
import { test, expect, scrollPage } from "./stage.js";

const PAGE = `<header style="height:100px"><button>Menu</button></header>${gap(400).repeat(10)}`;

const expectState = (page, height, scrolled) =>
  eventually(page, () => [box("header").height, $("header").hasAttribute("data-scrolled")], [
    height,
    scrolled,
  ]);

test("it sticks and changes past the threshold, and shrinking does not scroll it back", async ({
  page,
  stage,
}) => {
  await stage(PAGE);
  await page.evaluate(
    () => void stickyHeader("h", "header", { threshold: "200px", to: { height: 40 }, duration: 0.1 }),
  );
  await scrollPage(page, 195);
  await expectState(page, 100, false);
  await scrollPage(page, 205);
  await expectState(page, 40, true);
  expect(await page.evaluate(() => frames().then(() => [scrollY, box("header").top]))).toEqual([205, 0]);
  await scrollPage(page, 0);
  await expectState(page, 100, false);
});

test("it hides on the way down and returns on the way up, but not for a tremor", async ({ page, stage }) => {
  await stage(PAGE, {
    head: "<style>header{position:fixed;top:12px;left:50%;width:200px;translate:-50%}</style>",
  });
  await page.evaluate(() => void stickyHeader("h", "header", { hide: true, duration: 0.05 }));
  await scrollPage(page, 1000);
  await expectEdge(page, "header", "bottom", 0);
  await expectEdge(page, "header", "left", 400);
  await scrollPage(page, 995);
  expect(await page.evaluate(() => frames(6).then(() => box("header").bottom))).toBe(0);
  await scrollPage(page, 990);
  await expectEdge(page, "header", "top", 12);
  await scrollPage(page, 1100);
  await expectEdge(page, "header", "bottom", 0);
});

test("focus and an open menu keep it in view; under reduced motion it does not travel", async ({
  page,
  stage,
}) => {
  await stage(PAGE, { reducedMotion: true });
  await page.evaluate(
    () => void stickyHeader("h", "header", { hide: true, to: { height: 40 }, duration: 60 }),
  );
  await scrollPage(page, 2000);
  await expectState(page, 40, true);
  await scrollPage(page, 2100);
  await expectEdge(page, "header", "bottom", 0);
  await page.keyboard.press("Tab");
  await expectEdge(page, "header", "top", 0);
  const topAfter = (y) =>
    page.evaluate(
      (to) =>
        scrollToY(to)
          .then(frames)
          .then(() => box("header").top),
      y,
    );
  expect(await topAfter(2300)).toBe(0);
  await page.evaluate(() => {
    $("button").blur();
    $("button").ariaExpanded = "true";
  });
  expect(await topAfter(2500)).toBe(0);
});
