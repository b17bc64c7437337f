import { eventually, expectEdge, expectMarkup, markup } from "../support/probes.js";
import { gap, square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const LONG = gap(2000) + square("a") + gap(4000);
const scrolled = () => Math.round(scrollY);

const start = (page, options) =>
  page.evaluate((given) => (window.smooth = Motion.smoothScroll(given)).ready, options);

async function wheel(page, distance) {
  await page.mouse.move(500, 400);
  await page.mouse.wheel(0, distance);
}

/** Starts a glide so slow that it is still under way when the test goes on. */
const glide = async () => {
  window.smooth.scrollTo(5000, { duration: 60, easing: (progress) => Math.sqrt(progress) });
  while (scrollY < 100) await frames(1);
};

test("the wheel glides, and a scrub and the app's ScrollTrigger are in step on every frame", async ({
  open,
  page,
}) => {
  await open(LONG);
  await start(page);
  await page.evaluate(async () => {
    const { ScrollTrigger } = await import("gsap/ScrollTrigger");
    gsap.registerPlugin(ScrollTrigger);
    const own = ScrollTrigger.create({ start: 0, end: 1000 });
    Motion("t", "#a", { to: { x: 1000 } }).onScroll({ scrub: true, start: 0, end: 1000 });
    window.samples = [];
    // A resize observer reports after the frame's scripts and before its paint.
    new ResizeObserver(() => window.samples.push([scrollY, box("#a").left, own.progress * 1000])).observe(
      $("#a"),
    );
    window.smooth.lenis.on("scroll", () => ($("#a").style.width = `${100 + scrollY}px`));
  });
  await wheel(page, 600);
  await eventually(page, scrolled, 600);
  const samples = await page.evaluate(() => window.samples);
  expect(samples.some(([top]) => top > 0 && top < 599)).toBe(true);
  for (const [top, ...followers] of samples)
    for (const at of followers) expect(Math.abs(at - top)).toBeLessThanOrEqual(1);
});

test("there is one instance, calls before ready are queued, and destroy leaves no trace", async ({
  open,
  page,
}) => {
  await open(LONG);
  const before = await markup(page);
  const same = await page.evaluate(async () => {
    window.smooth = Motion.smoothScroll();
    window.smooth.scrollTo("#a", { duration: 0.1 });
    await window.smooth.ready;
    const { default: Lenis } = await import("lenis");
    return window.smooth.lenis instanceof Lenis && Motion.smoothScroll().lenis === window.smooth.lenis;
  });
  expect(same).toBe(true);
  await expectEdge(page, "#a", "top", 0);
  await eventually(page, () => gsap.ticker._listeners.length, 1);
  await page.evaluate(() => window.smooth.destroy());
  await expectMarkup(page, before);
});

test("the last context that asked for it ends it", async ({ open, page }) => {
  await open(LONG);
  const alive = await page.evaluate(async () => {
    let smooth;
    const contexts = [1, 2].map(() => Motion.context(() => void (smooth = Motion.smoothScroll())));
    await smooth.ready;
    return contexts.map((context) => (context.revert(), !!smooth.lenis));
  });
  expect(alive).toEqual([true, false]);
});

test("stop holds the wheel, and start lets it go", async ({ open, page }) => {
  await open(LONG);
  await start(page, { lerp: 0.5 });
  await page.evaluate(() => {
    window.smooth.stop();
    addEventListener("wheel", () => (window.wheeled = true));
  });
  await wheel(page, 500);
  await eventually(page, () => window.wheeled, true);
  await page.evaluate(() => window.smooth.start());
  await wheel(page, 200);
  await eventually(page, scrolled, 200);
});

for (const [name, killAll] of [
  ["after killAll", true],
  ["by itself", false],
]) {
  test(`a router's scroll in mid-glide stays, ${name}, and Back restores`, async ({ open, page }) => {
    await open(LONG);
    await start(page);
    await page.evaluate(glide);
    const [left, after] = await page.evaluate(async (kill) => {
      const top = scrollY;
      history.pushState({}, "", "?next");
      if (kill) Motion.killAll();
      scrollTo(0, 0);
      await frames(10);
      return [top, scrollY];
    }, killAll);
    expect(after).toBe(0);
    await page.evaluate(() => history.back());
    await eventually(page, scrolled, Math.round(left));
  });
}

test("the wheel scrolls a modal dialog and a pane, and not the page", async ({ open, page }) => {
  await open(
    `<dialog style="height:300px;width:300px">${gap(900)}</dialog><div id="pane" style="height:700px;overflow:auto">${gap(2000)}</div>${LONG}`,
  );
  await start(page);
  await wheel(page, 200);
  await eventually(page, () => [$("#pane").scrollTop > 0, scrollY], [true, 0]);
  await page.evaluate(() => $("dialog").showModal());
  await wheel(page, 200);
  await eventually(page, () => [$("dialog").scrollTop > 0, scrollY], [true, 0]);
});

test("a page locked with overflow: hidden stays locked", async ({ open, page }) => {
  await open(LONG, { head: "<style>body{overflow:hidden}</style>" });
  await start(page);
  await page.evaluate(() => addEventListener("wheel", () => (window.wheeled = true)));
  await wheel(page, 500);
  await eventually(page, () => window.wheeled, true);
  expect(await page.evaluate(async () => (await frames(10), scrollY))).toBe(0);
});

for (const anchors of [false, true]) {
  test(`anchor links land where the browser would, with anchors ${anchors}`, async ({ open, page }) => {
    const links = ["#1st", "#a", "#"].map((href) => `<a href="${href}">link</a> `).join("");
    await open(
      `<nav style="position:fixed;right:0">${links}</nav>${gap(500)}${gap(1500, "1st")}${square("a")}${gap(4000)}`,
    );
    await start(page, { anchors, duration: 0.1 });
    await page.evaluate(() => void Motion("t", "#a", { to: { x: 1 } }).onScroll({ pin: true, end: "+=900" }));
    for (const [href, top] of [
      ["#1st", 500],
      ["#a", 2000],
      ["#", 0],
    ]) {
      await page.click(`[href="${href}"]`);
      await eventually(page, () => [Math.round(scrollY), window.smooth.lenis.isSmooth], [top, false]);
    }
  });
}

test("with html { height: 100% } the wheel reaches content added later", async ({ open, page }) => {
  await open(gap(1000, "content"), { head: "<style>html,body{height:100%}</style>" });
  await start(page, { lerp: 0.5 });
  await page.evaluate(() => ($("#content").style.height = "1400px"));
  await wheel(page, 700);
  await eventually(page, scrolled, 600);
});

test("under reduced motion nothing glides", async ({ open, page }) => {
  await open(LONG, { reducedMotion: true });
  await start(page, { duration: 1000 });
  expect(await page.evaluate(() => (window.smooth.scrollTo(900), scrollY))).toBe(900);
  await wheel(page, 300);
  await eventually(page, () => scrollY > 1100 && !window.smooth.lenis.isSmooth, true);
});
