import { eventually, expectEdge, expectMarkup, expectRange, markup } from "../support/probes.js";
import { gap, square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const section = (id, style = "") =>
  `<section id="${id}" class="section" style="height:400px;${style}">${square(`${id}-box`)}</section>`;
const PAGE = gap(1000) + section("s") + gap(2000, "after");

const pin = (page, options) =>
  page.evaluate((given) => {
    Motion("t", "#s-box", { to: { x: 100 } }).onScroll({
      trigger: "#s",
      end: "+=1000",
      scrub: true,
      pin: true,
      ...given,
    });
  }, options);

/** The tops of `#s` and `#after` at each scroll position. */
const topsAt = (page, positions, scroller) =>
  page.evaluate(
    async ([all, pane]) => {
      const tops = [];
      for (const top of all) {
        (pane ? $(pane) : window).scrollTo({ top });
        await frames(3);
        tops.push(["#s", "#after"].map((selector) => Math.round(box(selector).top) + 0));
      }
      return tops;
    },
    [positions, scroller],
  );

const STOPS = [500, 1500, 2300, 1001, 0];
const HELD = [
  [500, 1900],
  [0, 900],
  [-300, 100],
  [0, 1399],
  [1000, 2400],
];

test("the launch-page pin: four screens, scrubbed", async ({ open, page }) => {
  await open(PAGE);
  await page.evaluate(async () => {
    Motion("t", "#s-box", { to: { x: 100 } }).onScroll({
      trigger: ".section",
      start: "top top",
      end: "+=400%",
      scrub: 1,
      pin: true,
    });
    await frames();
    await scrollToY(2600);
  });
  await expectEdge(page, "#s-box", "left", 50);
  expect(await page.evaluate(() => [box("#s").top, document.documentElement.scrollHeight])).toEqual([
    0, 6600,
  ]);
});

const CONTAINERS = {
  "the body": PAGE,
  "a wrapper that it ends": `${gap(1000)}<div>${section("s")}</div>${gap(2000, "after")}`,
  "a wrapper with hidden overflow": `<div style="overflow-x:hidden">${PAGE}</div>`,
  "a transformed ancestor": `<div style="transform:translateZ(0);filter:opacity(1)">${PAGE}</div>`,
  "a flex column with a gap": `<div style="display:flex;flex-direction:column;gap:50px">${gap(950)}${section("s")}<div id="after" style="height:2000px;margin-top:-50px"></div></div>`,
  "a flex row": `${gap(1000)}<div style="display:flex">${section("s", "flex:1")}<p>beside</p></div>${gap(2000, "after")}`,
  "a grid": `<div style="display:grid">${PAGE}</div>`,
  "a right-to-left page": `<div dir="rtl">${PAGE}</div>`,
  "collapsing margins": `${gap(1000)}${section("s", "height:370px;margin-bottom:30px")}<div id="after" style="height:2000px;margin-top:20px"></div>`,
  "its own translate": gap(990) + section("s", "translate:0 10px;margin-bottom:10px") + gap(2000, "after"),
};

for (const [name, html] of Object.entries(CONTAINERS)) {
  test(`a pin holds in ${name}, moves no node, and leaves no trace`, async ({ open, page }) => {
    await open(html);
    const before = await markup(page);
    await page.evaluate(() => (window.home = $("#s").parentNode) && null);
    await pin(page);
    expect(await topsAt(page, STOPS)).toEqual(HELD);
    expect(await page.evaluate(async () => (await scrollToY(1500), $("#s").parentNode === window.home))).toBe(
      true,
    );
    await page.evaluate(() => Motion.kill("t"));
    expect(await markup(page)).toBe(before);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  });
}

for (const [name, content] of Object.entries({ directly: PAGE, "within a wrapper": `<div>${PAGE}</div>` })) {
  test(`a pin holds ${name} in a scrolling pane`, async ({ open, page }) => {
    await open(`<div id="pane" style="height:600px;overflow:auto">${content}</div>`);
    await pin(page);
    expect(await topsAt(page, STOPS, "#pane")).toEqual(HELD);
  });
}

test("without spacing, what follows scrolls up over it", async ({ open, page }) => {
  await open(PAGE);
  await pin(page, { pinSpacing: false });
  expect(await topsAt(page, [1500, 2300])).toEqual([
    [0, -100],
    [-300, -900],
  ]);
});

test("a child can be pinned for the length of its parent, away from the top", async ({ open, page }) => {
  await open(`${gap(1000)}<div id="wrap">${section("s")}${gap(1400)}</div>${gap(2000, "after")}`);
  await pin(page, { trigger: "#wrap", pin: "#s", start: "top 100px", end: "bottom bottom" });
  await expectRange(page, "t", [900, 2000]);
  await page.evaluate(async () => {
    await scrollToY(1500);
    Motion.refreshScrollTriggers();
    await frames(3);
  });
  await expectRange(page, "t", [900, 2000]);
  expect(await page.evaluate(() => [scrollY, box("#s").top])).toEqual([1500, 100]);
});

test("positions are the same in every order of creation", async ({ open, page }) => {
  await open(gap(1000) + section("s") + section("u") + square("below") + gap(2000));
  const results = await page.evaluate(async () => {
    const makers = [
      () => Motion("s", "#s", { to: { opacity: 0.5 } }).onScroll({ pin: true, end: "+=500" }),
      () => Motion("u", "#u", { to: { opacity: 0.5 } }).onScroll({ pin: true, end: "+=300" }),
      () => Motion("below", "#below", { from: { y: 300 } }).onScroll(),
    ];
    const starts = [];
    for (const order of ["012", "021", "102", "120", "201", "210"]) {
      for (const index of order) await frames(1, makers[index]());
      starts.push(["s", "u", "below"].map((name) => Motion(name).inspect().ranges[0].start).join());
      Motion.killAll();
    }
    return [...new Set(starts)];
  });
  expect(results).toEqual(["1000,1900,1800"]);
});

test("what is inside a pinned section arrives after the pin", async ({ open, page }) => {
  await open(
    `${gap(1000)}<section id="s" style="height:1500px">${square("s-box")}${gap(1000)}${square("late")}</section>${gap(2000)}`,
  );
  await pin(page);
  await page.evaluate(() => void Motion("late", "#late", { from: { opacity: 0 } }).onScroll());
  await expectRange(page, "late", [2300, 3200]);
  await page.evaluate(() => scrollToY(2300));
  await expectEdge(page, "#late", "top", 800);
});

test("one element can be pinned twice", async ({ open, page }) => {
  await open(PAGE);
  const before = await markup(page);
  await pin(page, { start: "top 300px", end: "+=400" });
  await page.evaluate(
    () => void Motion("u", "#s-box", { to: { y: 1 } }).onScroll({ trigger: "#s", end: "+=600", pin: true }),
  );
  expect(await topsAt(page, [900, 1250, 1700, 2300])).toEqual([
    [300, 1500],
    [150, 1150],
    [0, 700],
    [-300, 100],
  ]);
  await page.evaluate(() => Motion.killAll());
  await expectMarkup(page, before);
});

test("a pin holds inside an ancestor that was revealed with a transform", async ({ open, page }) => {
  await open(`<main>${PAGE}</main>`);
  await page.evaluate(
    () => void Motion("in", "main", { from: { y: 200, scale: 0.9 }, duration: 1000 }).onPageLoad(),
  );
  await pin(page);
  await expectRange(page, "t", [1000, 2000]);
  await page.evaluate(() => void Motion("in").progress(1));
  expect(await topsAt(page, STOPS)).toEqual(HELD);
});

test("the pinned element can itself be scrubbed sideways", async ({ open, page }) => {
  await open(PAGE);
  await page.evaluate(
    () => void Motion("t", "#s", { to: { x: -400 } }).onScroll({ end: "+=1000", scrub: true, pin: true }),
  );
  expect(await topsAt(page, STOPS)).toEqual(HELD);
  await page.evaluate(() => scrollToY(1500));
  await expectEdge(page, "#s", "left", -200);
});

test("a pin holds along the x axis", async ({ open, page }) => {
  const wide = '<div style="flex:0 0 1000px"></div>';
  await open(
    `<div id="pane" style="display:flex;width:600px;overflow:auto">${wide}${section("s", "flex:0 0 300px")}${wide}</div>`,
  );
  await pin(page, { axis: "x" });
  for (const [scrolled, left] of [
    [1500, 0],
    [2200, -200],
    [900, 100],
  ]) {
    await page.evaluate((to) => ($("#pane").scrollLeft = to), scrolled);
    await expectEdge(page, "#s", "left", left);
  }
});

test("the room goes with the element, and comes back with it", async ({ open, page }) => {
  await open(PAGE);
  await pin(page);
  const height = () => document.documentElement.scrollHeight;
  await eventually(page, height, 4400);
  await page.evaluate(() => void (window.kept = $("#s")).remove());
  await eventually(page, height, 3000);
  await page.evaluate(() => $("#after").before(window.kept));
  await eventually(page, height, 4400);
  await page.evaluate(() => ($("#s").hidden = true));
  await eventually(page, height, 3000);
});

for (const [where, y, left] of [
  ["before", 600, 0],
  ["inside", 1500, 50],
  ["after", 3500, 100],
]) {
  test(`a reload ${where} a pin keeps position and progress`, async ({ open, page }) => {
    const script = `await new Promise((resolve) => addEventListener("load", () => setTimeout(resolve)));
      Motion("t", "#s-box", { to: { x: 100 } }).onScroll({ trigger: "#s", end: "+=1000", scrub: true, pin: true });`;
    await open(PAGE, { script });
    await page.evaluate((top) => scrollToY(top), y);
    await page.reload();
    await eventually(page, () => [window.Motion?.has("t"), scrollY, box("#s-box").left], [true, y, left]);
  });
}

for (const [where, y] of [
  ["inside", 1900],
  ["at the end of", 2390],
  ["past", 3400],
]) {
  test(`set up anew ${where} a pin, or after a router has scrolled back, it keeps its place`, async ({
    open,
    page,
  }) => {
    await open(PAGE);
    await pin(page);
    await page.evaluate((top) => scrollToY(top), y);
    await pin(page);
    expect(await page.evaluate(async () => (await frames(), scrollY))).toBe(y);

    await page.evaluate(async (top) => {
      Motion.killAll();
      await scrollToY(0);
      await scrollToY(top);
    }, y);
    await pin(page);
    expect(await page.evaluate(async () => (await frames(), scrollY))).toBe(y);
  });
}

for (const way of ["removes", "hides"]) {
  test(`the room goes the moment that the app ${way} a pinned element`, async ({ open, page }) => {
    await open(PAGE);
    await pin(page);
    await expectEdge(page, "#after", "top", 2400);
    const top = await page.evaluate((removes) => {
      if (removes) $("#s").remove();
      else $("#s").style.setProperty("display", "none", "important");
      return box("#after").top;
    }, way === "removes");
    expect(top).toBe(1000);
    await page.evaluate(() => Motion.killAll());
    expect(await page.evaluate(() => document.adoptedStyleSheets.length)).toBe(0);
  });
}

for (const y of [2900, 0]) {
  test(`after a reload, a router that scrolls to ${y} by itself has its way`, async ({ open, page }) => {
    const script = `history.scrollRestoration = "manual";
      await scrollToY(${y});
      Motion("t", "#s-box", { to: { x: 100 } }).onScroll({ trigger: "#s", end: "+=1000", scrub: true, pin: true });`;
    await open(PAGE, { script });
    await page.evaluate(() => scrollToY(2900));
    await page.reload();
    await eventually(page, async () => [window.Motion?.has("t"), await frames().then(() => scrollY)], [
      true,
      y,
    ]);
  });
}
