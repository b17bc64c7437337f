/* global heard */
import { eventually, expectMarkup, expectOpacity, markup } from "../support/probes.js";
import { cards, gap, square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

test.use({ viewport: { width: 800, height: 600 } });

const opacities = () => $$(".box").map((element) => +css(element, "opacity"));
const scroll = (page, top) => page.evaluate((y) => scrollToY(y), top);

/** Fades `.box` in, and keeps its callbacks in `heard`. */
function reveal(page, options, config) {
  const setUp = ([settings, more]) => {
    window.heard = [];
    Motion("t", ".box", { from: { opacity: 0 }, duration: 0.05, ...more }).onInView({
      onEnter: ({ id }) => heard.push(`+${id}`),
      onLeave: ({ id }) => heard.push(`-${id}`),
      ...settings,
    });
    return frames();
  };
  return page.evaluate(setUp, [options, config]);
}

test("reveals at the threshold of its resting place, once, and leaves no trace", async ({ open, page }) => {
  await open(gap(1000) + square("a") + gap(2000));
  const before = await markup(page);
  await reveal(page, { threshold: 0.5 }, { from: { opacity: 0, y: 900 } });
  await scroll(page, 449);
  expect(await page.evaluate(() => [heard, Motion("t").isActive()])).toEqual([[], false]);
  await scroll(page, 450);
  await expectMarkup(page, before);
  for (const top of [0, 600, 0]) await scroll(page, top);
  expect(await page.evaluate(() => heard)).toEqual(["+a", "-a"]);
  await expectOpacity(page, "#a", 1);
});

test("what is six screens tall, or ends the page, still reveals", async ({ open, page }) => {
  await open(gap(1000) + square("tall", "height:3600px") + gap(1000) + square("last"));
  await reveal(page, { threshold: 1, rootMargin: "0px 0px -40%" });
  await scroll(page, 1000);
  await eventually(page, opacities, [1, 0]);
  await scroll(page, 9999);
  await eventually(page, opacities, [1, 1]);
});

test("what a jump has passed is finished, and does not hold up the stagger", async ({ open, page }) => {
  await open(gap(700) + cards(400));
  await page.evaluate(() => {
    Motion("t", ".card", { from: { opacity: 0 }, duration: 0.05, stagger: 1000 }).onInView();
  });
  await scroll(page, 700 + 200 * 50);
  await expectOpacity(page, ".card:nth-child(-n+201)", 1);
  await expectOpacity(page, ".card:nth-child(n+202)", 0);
});
