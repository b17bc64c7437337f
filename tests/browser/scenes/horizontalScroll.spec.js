/* global horizontalScroll, parallax */
import { eventually, expectEdge, expectOpacity, expectRange } from "../../support/probes.js";
import { gap } from "../../support/scenery.js";
import { test, expect, endPrint, scrollPage, snapIsReady, startPrint } from "./stage.js";

// 3400 px of panels in a window of 1000: pinned from 1000 to 3400.
const rail = (dir = "ltr") => `<style>#rail>div{height:600px}h2{margin:0;width:100px}</style>${gap(1000)}
  <section><div id="rail" dir="${dir}">
    <div id="a" style="width:600px"><h2 id="first">A</h2></div>
    <div id="b" style="width:1800px"><button id="near">Near</button><button id="far" style="margin-inline-start:1400px">Far</button></div>
    <div id="c" style="width:1000px"><h2 id="last">C</h2><button id="end">End</button></div>
  </div></section>${gap(2000)}`;

const expectScroll = (page, y) => eventually(page, () => Math.round(scrollY), y);
const isInWindow = (selector) => {
  const { left, right, top, bottom } = box(selector);
  return left >= 0 && Math.round(right) <= innerWidth && top >= 0 && bottom <= innerHeight;
};

for (const [dir, edge, at] of [
  ["ltr", "left", (px) => px],
  ["rtl", "right", (px) => 1000 - px],
]) {
  test(`${dir}: panels of any width travel while it is pinned, and triggers in them follow`, async ({
    page,
    stage,
  }) => {
    await stage(rail(dir));
    await page.evaluate(() => {
      Motion("titles", "h2", { from: { opacity: 0 }, duration: 0.05 }).onInView();
      Motion("inner", { value: 0 }, { to: { value: 1 } }).onScroll({ target: "#b", scrub: true });
      horizontalScroll("h", "#rail");
    });
    await expectRange(page, "h", [1000, 3400]);
    await expectOpacity(page, "h2", 0);
    await scrollPage(page, 1000);
    await expectOpacity(page, "#first", 1);
    await scrollPage(page, 2000);
    await expectEdge(page, "#rail", "top", 0);
    await expectEdge(page, "#b", edge, at(-400));
    await eventually(page, () => +Motion("inner").progress().toFixed(2), 0.5);
    await expectOpacity(page, "#last", 0);
    await scrollPage(page, 3500);
    await expectEdge(page, "#c", edge, at(0));
    await expectEdge(page, "#rail", "top", -100);
    await expectOpacity(page, "#last", 1);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1000);
  });

  test(`${dir}: parallax in a panel follows the sideways travel`, async ({ page, stage }) => {
    await stage(rail(dir));
    await page.evaluate(() => {
      horizontalScroll("h", "#rail");
      parallax("p", "#last", { axis: "x", speed: 0.5 });
    });
    // It is in the middle after 1950 px of travel, and lags by half of the next 200.
    await scrollPage(page, 3150);
    await expectEdge(page, "#last", edge, at(350));
  });

  test(`${dir}: keyboard focus brings a panel into view, and snapping leaves it there`, async ({
    page,
    stage,
  }) => {
    await stage(rail(dir));
    await page.evaluate(() => void horizontalScroll("h", "#rail", { snap: true, scrub: 0.3 }));
    await page.keyboard.press("Tab");
    await expectScroll(page, 1600);
    await expectEdge(page, "#b", edge, at(0));
    await page.keyboard.press("Tab");
    await page.evaluate(() => frames(40));
    expect(await page.evaluate(isInWindow, "#far")).toBe(true);
    await page.keyboard.press("Tab");
    await expectScroll(page, 3400);
    await eventually(page, isInWindow, true, "#end");
  });
}

test("an anchor link and scrollIntoView take the page to their panel", async ({ page, stage }) => {
  await stage(rail());
  await page.evaluate(() => void horizontalScroll("h", "#rail"));
  await page.evaluate(() => void (location.hash = "c"));
  await expectScroll(page, 3400);
  await expectEdge(page, "#c", "left", 0);
  await page.evaluate(() => $("#b").scrollIntoView({ inline: "start" }));
  await expectScroll(page, 1600);
  await expectEdge(page, "#b", "left", 0);
});

test("its length follows the panels, the window and `speed`; it can pin an ancestor", async ({
  page,
  stage,
}) => {
  await stage(rail());
  await page.evaluate(() => void horizontalScroll("h", "#rail", { speed: 2, pin: "section" }));
  await expectRange(page, "h", [1000, 2200]);
  await scrollPage(page, 3000);
  await page.evaluate(() => void ($("#a").style.width = "1000px"));
  await expectRange(page, "h", [1000, 2400]);
  await expectEdge(page, "#c", "right", 1000);
  await page.evaluate(() => $("#rail").insertAdjacentHTML("beforeend", '<div style="width:200px"></div>'));
  await expectRange(page, "h", [1000, 2500]);
  await page.setViewportSize({ width: 800, height: 800 });
  await expectRange(page, "h", [1000, 2600]);
  await scrollPage(page, 1500);
  await expectEdge(page, "section", "top", 0);
  await expectEdge(page, "#b", "left", 0);
});

test("snap goes on to the next panel", async ({ page, stage }) => {
  await stage(rail());
  await page.evaluate(() => void horizontalScroll("h", "#rail", { snap: true }));
  await snapIsReady(page);
  await scrollPage(page, 1100);
  await expectScroll(page, 1600);
});

test("every panel is within reach under reduced motion, and on paper", async ({ page, stage }) => {
  await stage(rail(), { reducedMotion: true });
  await page.evaluate(() => void horizontalScroll("h", "#rail"));
  await scrollPage(page, 3400);
  await expectEdge(page, "#c", "left", 0);
  await startPrint(page);
  expect(await page.evaluate(() => $$("#rail>div").map((panel) => box(panel).right))).toEqual([
    600, 1000, 1000,
  ]);
  await endPrint(page);
  await expectEdge(page, "#c", "left", 0);
  await expectScroll(page, 3400);
});
