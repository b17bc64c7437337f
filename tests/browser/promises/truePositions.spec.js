import { eventually, expectOpacity, expectRange } from "../../support/probes.js";
import { cards, gap, square } from "../../support/scenery.js";
import { expect, test } from "../../support/test.js";

const PAGE = `<div id="above"></div>${gap(2000)}${square("a")}${gap(3000)}`;

/** `start` is a function, so its calls count the refreshes. */
const follow = async () => {
  window.refreshes = 0;
  const start = () => (window.refreshes++, "top bottom");
  Motion("t", "#a", { from: { opacity: 0, y: 300 } }).onScroll({ start });
  await frames(4);
  window.refreshes = 0;
};

const GROWTH = {
  "a fetched list": () =>
    $("#above").append(Object.assign(document.createElement("div"), { style: "height:600px" })),
  "an inline style": () => ($("#above").style.height = "600px"),
  "a margin from a class": () => $("#above").classList.add("apart"),
  "an accordion that opens over time": () => {
    $("#above").animate({ height: ["0px", "600px"] }, { duration: 300, fill: "forwards" });
  },
  "a late image": () => {
    const src = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="10" height="600"/>`;
    $("#above").append(Object.assign(new Image(), { src, style: "display:block" }));
  },
};

for (const [cause, grow] of Object.entries(GROWTH)) {
  test(`positions follow ${cause}, on a page whose body does not grow`, async ({ open, page }) => {
    await open(PAGE, { head: "<style>html,body{height:100%}.apart{margin-bottom:600px}</style>" });
    await page.evaluate(follow);
    await expectRange(page, "t", [1200, 2100]);
    await page.evaluate(grow);
    await expectRange(page, "t", [1800, 2700]);
  });
}

const RETURNS = {
  "an inline style": ['style="translate:0 900px"', () => $("#slide").removeAttribute("style")],
  "a class further up": ['class="pushed"', () => document.body.classList.add("closed")],
  "the app's own tween": [
    'style="transform:translateY(900px)"',
    () => void gsap.to("#slide", { y: 0, duration: 0.05 }),
  ],
};

for (const [cause, [attribute, bringBack]] of Object.entries(RETURNS)) {
  test(`positions follow a displaced ancestor that ${cause} brings back`, async ({ open, page }) => {
    const head = "<style>body:not(.closed) .pushed { transform: translateY(900px) }</style>";
    await open(`<div id="slide" ${attribute}>${PAGE}</div>`, { head });
    await page.evaluate(follow);
    await expectRange(page, "t", [2100, 3000]);
    await page.evaluate(bringBack);
    await expectRange(page, "t", [1200, 2100]);
  });
}

test("a change over many frames costs two refreshes", async ({ open, page }) => {
  // The clock moves only with the frames, so a slow machine cannot look like a pause in the change.
  await open(PAGE);
  await page.evaluate(follow);
  const refreshes = await page.evaluate(async () => {
    const timers = new Map();
    let next = 0;
    window.setTimeout = (callback) => (timers.set(++next, callback), next);
    window.clearTimeout = (id) => timers.delete(id);
    performance.now = () => 0;
    for (let height = 50; height <= 600; height += 50)
      await frames(1, ($("#above").style.height = `${height}px`));
    await frames(3);
    timers.forEach((callback) => callback());
    await frames(3);
    return window.refreshes;
  });
  expect(refreshes).toBe(2);
  await expectRange(page, "t", [1800, 2700]);
});

test("many calls to refresh in a frame cost one, and an unchanged page none", async ({ open, page }) => {
  await open(PAGE);
  await page.evaluate(follow);
  const counts = await page.evaluate(async () => {
    document.body.className = "unrelated";
    await scrollToY(1500);
    await frames(5);
    const idle = window.refreshes;
    for (let call = 0; call < 20; call++) await Motion.refreshScrollTriggers();
    await frames(4);
    return [idle, window.refreshes];
  });
  expect(counts).toEqual([0, 1]);
});

test("a refresh does not interrupt the browser's smooth scroll", async ({ open, page }) => {
  await open(PAGE + square("pinned") + gap(1000));
  await page.evaluate(follow);
  await page.evaluate(async () => {
    Motion("pin", "#pinned", { to: { x: 1 } }).onScroll({ pin: true, end: "+=500" });
    await frames();
    scrollTo({ top: 3000, behavior: "smooth" });
    while (!scrollY) await frames(1);
    $("#a").style.height = "700px";
    Motion.refreshScrollTriggers();
  });
  await expectRange(page, "t", [1200, 2700]);
  await eventually(page, () => scrollY >= 3000, true);
});

test("positions follow a list that is reordered", async ({ open, page }) => {
  await open(cards(400));
  await page.evaluate(async () => {
    Motion("t", ".card", { from: { opacity: 0 }, duration: 0 }).onScroll({ each: true });
    await frames();
    $$(".card")[333].id = "moved";
    $(".grid").prepend($("#moved"));
  });
  await expectOpacity(page, "#moved", 1);
});

test("a trigger is measured at rest: not where it is stuck, fixed or animated to", async ({ open, page }) => {
  await open(
    `${gap(2000)}${square("a", "position:sticky;top:0;transition:all 9s")}${square("bar", "position:fixed;top:50px")}${gap(4000)}`,
  );
  await page.evaluate(async () => {
    await scrollToY(3000);
    Motion("away", "#a", { to: { y: 500, scale: 3 } }).progress(1);
    Motion("t", "#a", { to: { opacity: 0 } }).onScroll();
    Motion("bar", "#bar", { to: { opacity: 0 } }).onScroll({ start: "top top" });
  });
  await expectRange(page, "t", [1200, 2100]);
  await expectRange(page, "bar", [50, 150]);
  expect(await page.evaluate(() => box("#a").top)).toBe(400);
});

test("a pane that starts to scroll becomes the scroller", async ({ open, page }) => {
  await open(
    `<div id="pane" style="max-height:500px;overflow:auto"><div id="above"></div>${square("a")}</div>${gap(2000)}`,
  );
  await page.evaluate(follow);
  await page.evaluate(() => ($("#above").style.height = "900px"));
  await expectRange(page, "t", [400, 1000]);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 700 } });

  test("the address bar causes no refresh, and rotation one @chromium", async ({ open, page }) => {
    await open(PAGE + '<div style="height:100vh"></div>');
    await page.evaluate(follow);
    await page.setViewportSize({ width: 375, height: 780 });
    expect(await page.evaluate(async () => (await frames(20), window.refreshes))).toBe(0);
    await page.setViewportSize({ width: 780, height: 375 });
    await expectRange(page, "t", [1625, 2100]);
    expect(await page.evaluate(async () => (await frames(20), window.refreshes))).toBe(1);
  });
});

for (const [name, html] of Object.entries({
  "in a wrapper": `<main>${gap(2000)}<p id="a">text</p>${gap(2000)}</main>`,
  "in the body": `${gap(2000)}<p id="a">text</p>${gap(2000)}`,
  "right to left": `<script>document.dir = "rtl"</script>${gap(2000)}<p id="a">text</p>${gap(2000)}`,
})) {
  test(`a slide-in ${name} adds no horizontal scrolling`, async ({ open, page }) => {
    await page.setViewportSize({ width: 375, height: 700 });
    await open(html);
    const overflow = await page.evaluate(async () => {
      const { documentElement: root } = document;
      const timeline = Motion("t", "#a", { from: { x: document.dir ? -300 : 300 } }).onScroll();
      return [0, 0.3, 1].map(
        (progress) => (timeline.progress(progress), root.scrollWidth - root.clientWidth),
      );
    });
    expect(overflow).toEqual([0, 0, 0]);
    expect(await page.evaluate(() => $$("[style*=overflow]").length)).toBe(0);
  });
}
