import { eventually } from "../../support/probes.js";
import { cards, gap, square } from "../../support/scenery.js";
import { expect, test } from "../../support/test.js";

const SET_UPS = {
  "reveal each": () =>
    Motion("t", ".card", { from: { opacity: 0, y: 24 }, stagger: 0.01 }).onScroll({ each: true }),
  "in view": () => Motion("t", ".card", { from: { opacity: 0, y: 24 }, stagger: 0.01 }).onInView(),
  "scrub each": () =>
    Motion("t", ".card", { from: { opacity: 0.2, y: 24 } }).onScroll({ each: true, scrub: true }),
  "separate calls": () =>
    $$(".card").map((card, index) => Motion(`t${index}`, card, { from: { opacity: 0, x: 24 } }).onScroll()),
  "page load": () => Motion("t", ".card", { from: { opacity: 0, y: 24, width: 10 } }).onPageLoad(),
};

for (const [name, setUp] of Object.entries(SET_UPS)) {
  test(`${name} forces at most three layouts, whatever the count @chromium`, async ({ open, page }) => {
    const devTools = await page.context().newCDPSession(page);
    for (const count of [100, 1000]) {
      await open(cards(count));
      await page.evaluate(() => frames());
      await devTools.send("Tracing.start", {
        categories: "devtools.timeline,disabled-by-default-devtools.timeline.stack",
        transferMode: "ReportEvents",
      });
      const events = [];
      devTools.on("Tracing.dataCollected", ({ value }) => events.push(...value));
      await page.evaluate(`(${setUp})(), frames(3)`);
      await Promise.all([
        new Promise((resolve) => devTools.once("Tracing.tracingComplete", resolve)),
        devTools.send("Tracing.end"),
      ]);
      const layouts = events.filter((event) => event.name === "Layout");
      expect(layouts.length).toBeGreaterThan(0);
      expect(layouts.filter((layout) => layout.args.beginData?.stackTrace).length).toBeLessThanOrEqual(3);
    }
  });
}

/** Has `window.tweens` count the tweens that GSAP makes. */
function countTweens() {
  const { to } = gsap;
  window.tweens = 0;
  gsap.to = (...args) => (window.tweens++, to(...args));
}

test("hover and click on 1,000 elements build no tween until used", async ({ open, page }) => {
  await open(gap(50) + cards(1000));
  await page.evaluate(countTweens);
  await page.evaluate(async () => {
    Motion("hover", ".card", { to: { scale: 1.1 } }).onHover();
    Motion("click", ".card", { to: { rotation: 5 } }).onClick();
    await frames();
  });
  expect(await page.evaluate(() => [window.tweens, $$(".card[style]").length])).toEqual([0, 0]);
  await page.mouse.click(100, 100);
  await eventually(page, () => window.tweens, 2);
});

test("tweens are built for the cards on screen, and a jump builds none for those it passes", async ({
  open,
  page,
}) => {
  await open(cards(2000));
  await page.evaluate(countTweens);
  const built = await page.evaluate(async () => {
    Motion("t", ".card", { from: { opacity: 0, y: 24 }, duration: 1000 }).onScroll({ each: true });
    await frames(3);
    await scrollToY(50_050);
    await frames(3);
    return window.tweens;
  });
  expect(built).toBeGreaterThan(0);
  expect(built).toBeLessThanOrEqual(40);
});

/** Resolves to the number of frame callbacks and timers that anything asks for over ten frames. */
async function countCallbacks() {
  const { requestAnimationFrame: request, setTimeout: wait } = window;
  let count = 0;
  window.requestAnimationFrame = (callback) => (count++, request(callback));
  window.setTimeout = (...args) => (count++, wait(...args));
  for (let frame = 0; frame < 10; frame++) await new Promise((resolve) => request(resolve));
  Object.assign(window, { requestAnimationFrame: request, setTimeout: wait });
  return count + gsap.ticker._listeners.length - 1;
}

test("an idle page runs no callback of ours", async ({ open, page }) => {
  await open(square("a") + cards(100));
  await page.evaluate(async () => {
    await Motion.smoothScroll().ready;
    Motion("pin", "#a", { to: { x: 100 } }).onScroll({ pin: true, scrub: 0.1, end: "+=900" });
    Motion("cards", ".card", { from: { opacity: 0 }, duration: 0.05 })
      .onScroll({ each: true })
      .onHover();
    await scrollToY(400);
  });
  await eventually(page, countCallbacks, 0);
});

test("ScrollTrigger's frame loop stops after killAll, and wakes for us or the app", async ({
  open,
  page,
}) => {
  await open(square("a") + gap(3000));
  for (let round = 0; round < 2; round++) {
    await page.evaluate(
      () => void Motion("t", "#a", { to: { x: 100 } }).onScroll({ scrub: true, snap: 1, start: 0 }),
    );
    await eventually(page, () => gsap.core.globals().ScrollTrigger?.getAll().length, 1);
    expect(await page.evaluate(countCallbacks)).toBeGreaterThan(0);
    await page.evaluate(() => Motion.killAll());
    await eventually(page, countCallbacks, 0);
  }
  const progress = await page.evaluate(async () => {
    const { ScrollTrigger } = await import("gsap/ScrollTrigger");
    gsap.registerPlugin(ScrollTrigger);
    Motion("t", "#a", { to: { x: 100 } }).onScroll({ markers: true });
    await frames();
    Motion.killAll();
    const own = ScrollTrigger.create({ start: 0, end: 1000 });
    await scrollToY(500);
    return own.progress;
  });
  expect(progress).toBe(0.5);
});
