/* global compareSlider, heard */
import { eventually } from "../../support/probes.js";
import { gap } from "../../support/scenery.js";
import { test, expect, scrollPage } from "./stage.js";

const pair = (dir = "ltr") =>
  `<div id="pair" dir="${dir}" style="width:400px;height:400px"><div id="before">Before</div><div id="after">After</div></div>`;

/** Waits until the divider crosses a point: the first child shows on one side of it, and the second on the other. */
const expectDivider = (page, [x, y], [dx, dy]) =>
  eventually(
    page,
    (points) => points.map(([left, top]) => document.elementFromPoint(left, top + box("#pair").top).id),
    ["before", "after"],
    [
      [x - dx, y - dy],
      [x + dx, y + dy],
    ],
  );

async function valuesAfter(page, keys) {
  const values = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    values.push(+(await page.getByRole("slider").getAttribute("aria-valuenow")));
  }
  return values;
}

test("a drag moves the divider, also past the edge, and selects no text", async ({ page, stage }) => {
  await stage(pair());
  await page.evaluate(() => {
    window.heard = [];
    compareSlider("c", "#pair", { position: 0.25, onChange: (position) => heard.push(position) });
  });
  await expectDivider(page, [100, 50], [4, 0]);
  await page.mouse.move(20, 10);
  await page.mouse.down();
  await page.mouse.move(700, 10);
  await page.mouse.move(300, 10);
  await page.mouse.up();
  await page.mouse.move(50, 10);
  await expectDivider(page, [300, 50], [4, 0]);
  expect(await page.evaluate(() => [heard, String(getSelection())])).toEqual([[0.05, 1, 0.75], ""]);
  await expect(page.getByRole("slider")).toBeFocused();
});

test("pictures of any size fill it, so that the divider is on their seam", async ({ page, stage }) => {
  await stage(
    '<div id="pair" style="width:400px"><canvas id="before" width="900" height="900"></canvas><canvas id="after" width="90" height="90"></canvas></div>',
  );
  await page.evaluate(() => void compareSlider("c", "#pair"));
  await expectDivider(page, [200, 50], [4, 0]);
});

test("it is an ARIA slider that the keyboard works", async ({ page, stage }) => {
  await stage(pair() + gap(2000));
  await page.evaluate(() => void compareSlider("c", "#pair", { label: "<b>Retouch</b>" }));
  await page.keyboard.press("Tab");
  await expect(page.getByRole("slider", { name: "<b>Retouch</b>" })).toBeFocused();
  const keys = ["ArrowRight", "ArrowUp", "PageDown", "ArrowLeft", "End", "ArrowRight", "Home", "PageUp"];
  expect(await valuesAfter(page, keys)).toEqual([55, 60, 40, 35, 100, 100, 0, 20]);
  await expectDivider(page, [80, 50], [4, 0]);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("right to left and upright, the arrows move it the way they point", async ({ page, stage }) => {
  await stage(pair("rtl"));
  await page.evaluate(() => void compareSlider("c", "#pair", { step: 0.25 }));
  await page.getByRole("slider").focus();
  expect(await valuesAfter(page, ["ArrowLeft"])).toEqual([75]);
  await expectDivider(page, [100, 50], [-4, 0]);
  await page.evaluate(() => void compareSlider("c", "#pair", { step: 0.25, axis: "y" }));
  await page.getByRole("slider").focus();
  expect(await valuesAfter(page, ["ArrowUp"])).toEqual([75]);
  await expectDivider(page, [50, 100], [0, 4]);
});

test("scrolling wipes from before to after, unless motion is reduced", async ({ page, stage }) => {
  await stage(gap(1000) + pair() + gap(2000));
  const expectPosition = (position) => eventually(page, () => Motion("c").progress(), position);
  await page.evaluate(() => void compareSlider("c", "#pair", { scroll: true }));
  await expectPosition(1);
  await scrollPage(page, 900);
  await expectDivider(page, [100, 50], [4, 0]);
  await page.evaluate(() => void compareSlider("c", "#pair", { scroll: { pin: true } }));
  await scrollPage(page, 1400);
  await expectPosition(0.25);
  expect(await page.evaluate(() => box("#pair").top)).toBe(200);
  await page.evaluate(() => void compareSlider("c", "#pair", { scroll: true, reducedMotion: "always" }));
  await scrollPage(page, 700);
  await expectPosition(0.5);
});

test(
  "a finger drags it sideways, and scrolls the page otherwise",
  { tag: "@chromium" },
  async ({ page, stage }) => {
    await stage(pair() + gap(2000));
    await page.evaluate(() => void compareSlider("c", "#pair"));
    const client = await page.context().newCDPSession(page);
    const swipe = async (...points) => {
      for (const [index, [x, y]] of points.entries())
        await client.send("Input.dispatchTouchEvent", {
          type: index ? "touchMove" : "touchStart",
          touchPoints: [{ x, y }],
        });
      await client.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await swipe([200, 300], [250, 300], [300, 300]);
    await expectDivider(page, [300, 50], [4, 0]);
    await swipe([100, 300], [100, 250], [100, 200]);
    await eventually(page, () => scrollY > 0, true);
    expect(await page.evaluate(() => Motion("c").progress())).toBe(0.75);
  },
);
