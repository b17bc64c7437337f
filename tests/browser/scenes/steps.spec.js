/* global steps, heard */
import { eventually, expectEdge, expectOpacity, expectRange } from "../../support/probes.js";
import { gap } from "../../support/scenery.js";
import { test, expect, endPrint, scrollPage, snapIsReady, startPrint } from "./stage.js";

const step = (id) => `<div id="${id}" style="height:300px"><button>${id}</button></div>`;
const PAGE = `${gap(1000)}<div id="story">${["a", "b", "c"].map(step).join("")}</div>${gap(2000)}`;

const expectShown = (page, opacities) =>
  eventually(page, () => $$("#story>div").map((one) => +css(one, "opacity")), opacities);
const expectScroll = (page, y) => eventually(page, () => Math.round(scrollY), y);

test("scrolling shows the steps in turn in one place, and reports each", async ({ page, stage }) => {
  await stage(PAGE);
  await page.evaluate(() => {
    window.heard = [];
    steps("s", "#story", {
      snap: false,
      preset: "slide-up",
      onStep: (index, { id }) => heard.push(index + id),
    });
  });
  await expectRange(page, "s", [1000, 2600]);
  await expectShown(page, [1, 0, 0]);
  await scrollPage(page, 1300);
  expect(await page.evaluate(() => box("#a").top)).toBeLessThan(-10);
  await scrollPage(page, 1800);
  await expectShown(page, [0, 1, 0]);
  await expectEdge(page, "#b", "top", 0);
  expect(await page.evaluate(() => document.elementFromPoint(500, 100).id)).toBe("b");
  await scrollPage(page, 2600);
  await expectShown(page, [0, 0, 1]);
  await scrollPage(page, 0);
  await expectShown(page, [1, 0, 0]);
  expect(await page.evaluate(() => heard)).toEqual(["0a", "1b", "2c", "0a"]);
});

test("it snaps onward, and goTo jumps to a step", async ({ page, stage }) => {
  await stage(PAGE);
  await page.evaluate(() => void steps("s", "#story"));
  await snapIsReady(page);
  await scrollPage(page, 1100);
  await expectScroll(page, 1800);
  await page.evaluate(() => void Motion("s").goTo(9));
  await expectScroll(page, 2600);
  await page.evaluate(() => void Motion("s").goTo(1));
  await expectScroll(page, 1800);
  await page.evaluate(() => frames(40));
  await expectShown(page, [0, 1, 0]);
  await expectScroll(page, 1800);
});

test("goTo works at once, and under smooth scroll", async ({ page, stage }) => {
  await stage(PAGE);
  await page.evaluate(async () => {
    await Motion.smoothScroll().ready;
    steps("s", "#story", { length: 0.5 }).goTo(1);
  });
  await expectScroll(page, 1400);
  await expectShown(page, [0, 1, 0]);
});

test("the keyboard and paper reach every step, also one added later", async ({ page, stage }) => {
  await stage(PAGE);
  await page.evaluate(() => void steps("s", "#story", { snap: false }));
  await page.evaluate((html) => $("#story").insertAdjacentHTML("beforeend", html), step("d"));
  await expectRange(page, "s", [1000, 3400]);
  for (const id of ["a", "b", "c", "d"]) {
    await page.keyboard.press("Tab");
    await expectOpacity(page, `#${id}`, 1);
    await expect(page.locator("[aria-current] button")).toBeFocused();
  }
  await startPrint(page);
  await expectShown(page, [1, 1, 1, 1]);
  expect(await page.evaluate(() => box("#d").top - box("#a").top)).toBe(900);
  await endPrint(page);
  await expectShown(page, [0, 0, 0, 1]);
});

test("under reduced motion it cuts from step to step", async ({ page, stage }) => {
  await stage(PAGE, { reducedMotion: true });
  await page.evaluate(() => void steps("s", "#story"));
  await scrollPage(page, 1350);
  await expectShown(page, [1, 0, 0]);
  await scrollPage(page, 1450);
  await expectShown(page, [0, 1, 0]);
  await expectEdge(page, "#b", "top", 0);
  expect(await page.evaluate(() => Motion("s").goTo(2) && scrollY)).toBe(2600);
  await expectShown(page, [0, 0, 1]);
});
