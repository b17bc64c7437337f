/* global starts */
import { eventually } from "../support/probes.js";
import { gap, square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const PAGE = `<div tabindex="0" class="box" id="a" style="height:200px;width:400px;user-select:none"></div>
  ${square("b")}${gap(3000)}`;
const expectProgress = (page, values) =>
  eventually(page, () => $$(".box").map((element) => +(1 - css(element, "opacity")).toFixed(2)), values);

/** Fades `.box` out, and waits until Observer has arrived. */
async function fade(page, options) {
  await page.evaluate((settings) => {
    window.starts = 0;
    const onStart = () => window.starts++;
    Motion.killAll();
    Motion("t", ".box", { to: { opacity: 0 }, duration: 0.05, ease: "none", onStart }).onGesture(settings);
    return frames();
  }, options);
  await eventually(page, () => gsap.core.globals().Observer?.getAll().length, 1);
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 5 });
  await page.mouse.up();
}

test("a swipe works the control of the element it began on, once", async ({ open, page }) => {
  await open(PAGE);
  await fade(page, { events: { right: "Toggle", up: "reset" } });
  await drag(page, [20, 150], [600, 250]);
  await expectProgress(page, [1, 0]);
  expect(await page.evaluate(() => starts)).toBe(1);
  await drag(page, [20, 150], [300, 150]);
  await expectProgress(page, [0, 0]);
});

test("dragging scrubs by the element's size, or by distance", async ({ open, page }) => {
  await open(PAGE);
  for (const [options, back] of [
    [{ events: { left: "scrub", right: "scrub" } }, 0.25],
    [{ events: { drag: "scrub" }, distance: 1000 }, 0.1],
    [{ events: { left: "scrub" } }, 0.25],
    [{ events: { drag: "scrub" }, distance: -200 }, 0.5],
  ]) {
    await fade(page, options);
    await drag(page, [100, 50], [300, 50]);
    await drag(page, [300, 50], [200, 50]);
    await expectProgress(page, [back, 0]);
  }
});

test("press and release answer to the pointer and to keys", async ({ open, page }) => {
  await open(PAGE);
  await fade(page, { events: { press: "play", release: "reverse" } });
  await page.mouse.move(50, 50);
  await page.mouse.down();
  await expectProgress(page, [1, 0]);
  await page.mouse.move(700, 500);
  await page.mouse.up();
  await expectProgress(page, [0, 0]);
  await page.keyboard.down("Enter");
  await expectProgress(page, [1, 0]);
  await page.keyboard.up("Enter");
  await expectProgress(page, [0, 0]);
});

test("the wheel and arrow keys scroll the page too, unless asked not to", async ({ open, page }) => {
  await open(PAGE);
  const events = { down: "scrub", up: "scrub" };
  await page.evaluate(() => {
    window.cancelled = [];
    for (const type of ["wheel", "keydown"])
      addEventListener(type, (event) => window.cancelled.push(event.defaultPrevented), { passive: true });
  });
  await page.focus("#a");
  await page.mouse.move(50, 150);
  for (const preventDefault of [true, false]) {
    await fade(page, { types: "wheel, touch", events, preventDefault });
    await page.mouse.wheel(0, 40);
    await expectProgress(page, [0.2, 0]);
    await page.keyboard.press("ArrowDown");
    await expectProgress(page, [0.3, 0]);
    await eventually(page, () => scrollY > 0, !preventDefault);
  }
  expect(await page.evaluate(() => window.cancelled)).toEqual([true, true, false, false]);
});

test("a kill leaves no Observer and no tween, even while Observer loads", async ({ open, page }) => {
  await open(PAGE);
  await page.evaluate(() => {
    Motion("early", "#a", { to: { x: 9 } })
      .onGesture()
      .pause()
      .kill();
  });
  await fade(page);
  const left = await page.evaluate(() => {
    Motion.killAll();
    return [gsap.core.globals().Observer.getAll().length, gsap.globalTimeline.getChildren().length];
  });
  expect(left).toEqual([0, 0]);
});

test("from a script tag without Observer, it warns and shows an entrance", async ({ open, page, logs }) => {
  await open(PAGE, { bare: true });
  for (const path of ["node_modules/gsap/dist/gsap.min.js", "dist/cuelight.global.js"])
    await page.addScriptTag({ path });
  await page.evaluate(() => void Motion("t", "#a", { from: { opacity: 0 } }).onGesture());
  await expect.poll(() => logs.warnings.join()).toContain("needs GSAP's Observer");
  await eventually(page, () => getComputedStyle(document.querySelector("#a")).opacity, "1");
});

test.describe(() => {
  test.use({ hasTouch: true });

  test("a finger swipes, and still scrolls the page @chromium", async ({ open, page }) => {
    await open(PAGE);
    await fade(page, { types: "touch", events: { right: "play" } });
    const session = await page.context().newCDPSession(page);
    const swipe = async (right, down) => {
      for (let step = 0; step < 6; step++) {
        const touchPoints = [{ x: 50 + right * step, y: 180 + down * step }];
        await session.send("Input.dispatchTouchEvent", {
          type: step ? "touchMove" : "touchStart",
          touchPoints,
        });
      }
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await page.evaluate(() => ($("#a").style.touchAction = "pan-y"));
    await page.evaluate(() => frames());
    await swipe(30, 0);
    await expectProgress(page, [1, 0]);
    await swipe(0, -30);
    await eventually(page, () => scrollY > 0, true);
  });
});

test("a mouse can drag by a picture", async ({ open, page }) => {
  const src = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='400' height='200'/>";
  await open(`<div class="box" style="width:400px;user-select:none"><img src="${src}"></div>`);
  await fade(page, { events: { drag: "scrub" } });
  await drag(page, [50, 100], [250, 100]);
  await expectProgress(page, [0.5]);
});
