import {
  eventually,
  expectEdge,
  expectMarkup,
  expectOpacity,
  expectRange,
  markup,
} from "../support/probes.js";
import { cards, gap, square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

/** `#a` spans 2000 to 2100, so by default its range is 1200 to 2100. */
const LONG = gap(2000) + square("a") + gap(3000);

const scrub = (page, options) =>
  page.evaluate(
    (given) => void Motion("t", "#a", { to: { x: 100 } }).onScroll({ scrub: true, ...given }),
    options,
  );
const leftAt = (page, y) =>
  page.evaluate(async (top) => (await scrollToY(top), Math.round(box("#a").left)), y);

test("a list reveals card by card, and again as it grows, without replaying", async ({ open, page }) => {
  await open(cards(24));
  await page.evaluate(() => {
    window.reveal = () => {
      Motion("cards", ".card", { from: { opacity: 0, y: 24 }, duration: 0.05, stagger: 0.005 }).onScroll({
        each: true,
        start: "top 90%",
      });
      Motion.refreshScrollTriggers();
    };
    window.reveal();
  });
  const shown = () => $$(".card").filter((card) => css(card, "opacity") === "1").length;
  await eventually(page, shown, 16);
  await page.evaluate(async () => {
    $(".grid").append(
      ...$$(".card").map(() => Object.assign(document.createElement("div"), { className: "card" })),
    );
    window.reveal();
    await Promise.resolve();
  });
  expect(await page.evaluate(shown)).toBe(16);
  await page.evaluate(() => scrollToY(9999));
  await eventually(page, shown, 48);
  expect(await page.evaluate(() => $$(".card[style]").length)).toBe(0);
});

test("stagger spaces only the cards that arrive together, even after a jump", async ({ open, page }) => {
  await open(cards(400));
  const order = await page.evaluate(async () => {
    Motion("cards", ".card", { from: { opacity: 0 }, duration: 0, stagger: 1000 }).onScroll({ each: true });
    await scrollToY(10_000);
    await frames(3);
    return $$(".card")
      .slice(199, 203)
      .map((card) => css(card, "opacity"));
  });
  expect(order).toEqual(["1", "1", "0", "0"]);
});

test("scrub follows the scroll, linearly and both ways", async ({ open, page }) => {
  await open(LONG);
  await scrub(page);
  for (const [y, left] of [
    [1200, 0],
    [1650, 50],
    [4000, 100],
    [1425, 25],
    [0, 0],
  ])
    expect(await leftAt(page, y)).toBe(left);
});

test("a scrub in seconds catches up", async ({ open, page }) => {
  await open(LONG);
  await scrub(page, { scrub: 60 });
  expect(await leftAt(page, 1650)).toBeLessThan(40);
  await scrub(page, { scrub: 0.1 });
  await page.evaluate(() => scrollToY(1875));
  await expectEdge(page, "#a", "left", 75);
});

test("positions are read as people type them", async ({ open, page }) => {
  await open(LONG);
  for (const [options, range] of [
    [{ start: " Top  80 % ", end: "+=300VH" }, [1360, 3760]],
    [{ start: "center center += 50", end: "+=50%" }, [1600, 2000]],
    [{ start: 100, end: "max" }, [100, 4300]],
    [{ start: "top-=2rem 100px", end: "bottom+=10,5% top" }, [1868, 2111]],
    [{ range: "Entry 50% cover 50%" }, [1250, 1650]],
    [{ range: "page" }, [0, 4300]],
  ]) {
    await scrub(page, options);
    await expectRange(page, "t", range);
  }
});

test("toggleActions and callbacks follow the four crossings, also over a jump", async ({ open, page }) => {
  await open(LONG);
  await page.evaluate(() => {
    window.heard = [];
    const callbacks = ["onEnter", "onLeave", "onEnterBack", "onLeaveBack"].map((name) => [
      name,
      () => window.heard.push(name),
    ]);
    Motion("t", "#a", { to: { x: 100 }, duration: 0.02 }).onScroll({
      toggleActions: "play reset complete reverse",
      ...Object.fromEntries(callbacks),
    });
  });
  for (const [y, left] of [
    [1500, 100],
    [2500, 0],
    [1500, 100],
    [0, 0],
    [4000, 0],
  ]) {
    await page.evaluate((top) => scrollToY(top), y);
    await expectEdge(page, "#a", "left", left);
  }
  expect(await page.evaluate(() => window.heard)).toEqual([
    "onEnter",
    "onLeave",
    "onEnterBack",
    "onLeaveBack",
    "onEnter",
    "onLeave",
  ]);
});

test("once fires one time, and onUpdate gets the progress", async ({ open, page }) => {
  await open(LONG);
  const heard = await page.evaluate(async () => {
    const log = [];
    Motion("t", "#a", { to: { x: 100 } }).onScroll({
      once: true,
      onEnter: (element) => log.push(element.id),
      onUpdate: (progress) => log.push(progress),
    });
    for (const y of [1650, 0, 1425, 4000, 1650]) await scrollToY(y);
    return log;
  });
  expect(heard).toEqual(["a", 0.5, 0, 0.25, 1]);
});

test("the scroller is the nearest ancestor that really scrolls", async ({ open, page }) => {
  await open(
    `<div id="pane" style="height:400px;overflow:auto;border:5px solid"><div style="overflow-x:hidden">${LONG}</div></div>`,
  );
  await scrub(page);
  await expectRange(page, "t", [1600, 2100]);
  await page.evaluate(() => ($("#pane").scrollTop = 1850));
  await expectEdge(page, "#a", "left", 55);
  await scrub(page, { scroller: "html" });
  await eventually(page, () => Motion("t").inspect().ranges[0].scroller.tagName, "HTML");
});

test("a body that scrolls in place of the window is the scroller", async ({ open, page }) => {
  await open(LONG, {
    head: "<style>html{height:100%;overflow:hidden}body{height:100%;overflow:auto}</style>",
  });
  await scrub(page);
  await page.evaluate(() => (document.body.scrollTop = 1650));
  await expectEdge(page, "#a", "left", 50);
});

for (const [direction, sign] of [
  ["ltr", 1],
  ["rtl", -1],
]) {
  test(`the x axis runs the way the text does: ${direction}`, async ({ open, page }) => {
    const wide = '<div style="flex:0 0 1000px"></div>';
    await open(
      `<div id="pane" dir="${direction}" style="display:flex;width:400px;overflow:auto">${wide}${square("a", "flex:none")}${wide}</div>`,
    );
    await page.evaluate((by) => {
      Motion("t", "#a", { to: { opacity: 0 } }).onScroll({ scrub: true, axis: "x" });
      $("#pane").scrollLeft = 850 * by;
    }, sign);
    await expectOpacity(page, "#a", 0.5);
  });
}

test("a plain object follows the whole page", async ({ open, page }) => {
  await open(gap(2800));
  const value = await page.evaluate(async () => {
    const state = { value: 0 };
    Motion("t", state, { to: { value: 100 } }).onScroll({ scrub: true });
    await scrollToY(500);
    return state.value;
  });
  expect(value).toBe(25);
});

test("function values are read again when the window changes", async ({ open, page }) => {
  await open(LONG);
  await page.evaluate(async () => {
    Motion("t", "#a", { to: { x: () => innerHeight / 2 } }).onScroll({
      scrub: true,
      start: 0,
      end: () => 1000,
    });
    await scrollToY(500);
  });
  await expectEdge(page, "#a", "left", 200);
  await page.setViewportSize({ width: 1000, height: 400 });
  await expectEdge(page, "#a", "left", 100);
});

test("snap comes to rest on a step, and is taken back whole", async ({ open, page }) => {
  await open(LONG);
  const before = await markup(page);
  await scrub(page, {
    start: 1000,
    end: 2000,
    snap: { snapTo: 0.5, duration: 0.05, directional: false, inertia: false },
  });
  await page.evaluate(() => scrollToY(1400));
  await eventually(page, () => scrollY, 1500);
  await expectEdge(page, "#a", "left", 50);
  await page.evaluate(() => Motion.killAll());
  await expectMarkup(page, before);
});

test("markers show where the element meets the window's line", async ({ open, page }) => {
  await open(LONG);
  const before = await markup(page);
  await scrub(page, { start: "top 75%", markers: true });
  await page.locator(".gsap-marker-start").waitFor({ state: "attached" });
  const lines = await page.evaluate(() =>
    [".gsap-marker-start", ".gsap-marker-scroller-start"].map((marker) => box(marker).bottom),
  );
  expect(lines[0]).toBeCloseTo(2000, -1);
  expect(lines[1]).toBeCloseTo(600, -1);
  await page.evaluate(() => Motion.killAll());
  await expectMarkup(page, before);
});
