import { eventually, expectEdge, expectOpacity } from "../../support/probes.js";
import { cards, gap, square } from "../../support/scenery.js";
import { expect, test } from "../../support/test.js";

const FAR = gap(3000) + square("a") + gap(1000);

const reveal = (page, options, config) =>
  page.evaluate(
    async ([trigger, extra]) => {
      Motion("in", "#a", { from: { opacity: 0, y: 40 }, duration: 0.05, ...extra }).onScroll(trigger);
      await frames();
    },
    [options, config],
  );

for (const scrub of [false, true]) {
  const kind = scrub ? "scrubbed" : "played";
  test(`a ${kind} footer that cannot reach its start reveals at the page's end`, async ({ open, page }) => {
    await open(gap(3000) + square("a"));
    await reveal(page, { start: "top 60%", scrub });
    await expectOpacity(page, "#a", 0);
    await page.evaluate(() => scrollToY(9999));
    await expectOpacity(page, "#a", 1);
  });

  test(`a ${kind} entrance reveals on a page that cannot scroll`, async ({ open, page }) => {
    await open(gap(600) + square("a"));
    await reveal(page, { start: "top 60%", scrub });
    await expectOpacity(page, "#a", 1);
  });
}

test("an element that was hidden when set up reveals once it is shown", async ({ open, page }) => {
  await open(`<div id="tab" hidden>${square("a")}</div>${gap(3000)}`);
  await reveal(page);
  await page.evaluate(() => ($("#tab").style.display = "block"));
  await expectOpacity(page, "#a", 1);
});

test("an element with display: contents is placed by what it holds", async ({ open, page }) => {
  await open(`${gap(3000)}<div id="wrap" style="display:contents">${square("a")}</div>${gap(2000)}`);
  await reveal(page, { trigger: "#wrap" });
  await expectOpacity(page, "#a", 0);
  await page.evaluate(() => scrollToY(2300));
  await expectOpacity(page, "#a", 1);
});

test("a start that throws is reported, and the element still reveals", async ({ open, page, logs }) => {
  await open(square("a") + gap(3000));
  await page.evaluate(
    () =>
      void Motion("in", "#a", { from: { opacity: 0 }, duration: 0 }).onScroll({ start: () => "nonsense" }),
  );
  await eventually(page, () => Motion("in").progress(), 1);
  expect(logs.errors.splice(0).join()).toContain("nonsense");
});

test.describe("print", () => {
  const PAGE = `${gap(1000)}${square("pinned")}${cards(100)}${square("a")}`;
  const setUp = async () => {
    Motion("cards", ".card", { from: { opacity: 0, y: 40 }, duration: 0 }).onScroll({ each: true });
    Motion("a", "#a", { from: { opacity: 0 } }).onScroll({ scrub: true });
    Motion("pin", "#pinned", { to: { opacity: 0 } }).onScroll({ pin: true, scrub: true, end: "+=2000" });
    await frames();
    await scrollToY(2000);
    await frames(4);
  };
  const state = () => [
    $$(".card, .box").filter((element) => css(element, "opacity") !== "1").length,
    document.documentElement.scrollHeight,
  ];

  test("shows everything with no pin gap, and leaves the screen as it was", async ({ open, page }) => {
    await open(PAGE);
    await page.evaluate(setUp);
    const screen = await page.evaluate(state);
    expect(screen).toEqual([102, 8200]);
    const paper = await page.evaluate(`dispatchEvent(new Event("beforeprint")), (${state})()`);
    expect(paper).toEqual([0, 6200]);
    await page.evaluate(() => dispatchEvent(new Event("afterprint")));
    await eventually(page, state, screen);
    expect(await page.evaluate(() => [scrollY, box("#pinned").top])).toEqual([2000, 0]);
  });

  test("does the same for print media and a real PDF @chromium", async ({ open, page }) => {
    await open(PAGE);
    await page.evaluate(setUp);
    await page.emulateMedia({ media: "print" });
    await eventually(page, state, [0, 6200]);
    await page.emulateMedia({ media: null });
    await eventually(page, state, [102, 8200]);
    await page.evaluate(`addEventListener("beforeprint", () => (window.paper = (${state})()))`);
    await page.pdf();
    await eventually(page, () => [window.paper, scrollY], [[0, 6200], 2000]);
    await eventually(page, state, [102, 8200]);
  });
});

for (const from of [{ opacity: 0 }, { autoAlpha: 0 }]) {
  test(`Tab reaches and reveals a link that waits behind ${Object.keys(from)}`, async ({ open, page }) => {
    await open(`${gap(700)}<div id="a"><a href="#">link</a></div>${gap(3000)}`);
    await reveal(page, { start: "top 10%" }, { from });
    await page.keyboard.press("Tab");
    await expect(page.locator("a")).toBeFocused();
    await expectOpacity(page, "#a", 1);
  });
}

test("what the stylesheet hides against a flash stays shown after an autoAlpha entrance", async ({
  open,
  page,
}) => {
  await open(square("a") + gap(2000), { head: "<style>#a{visibility:hidden}</style>" });
  await reveal(page, {}, { from: { autoAlpha: 0 } });
  await page.evaluate(() => Motion("in").finished);
  expect(await page.evaluate(() => [css("#a", "visibility"), css("#a", "opacity")])).toEqual([
    "visible",
    "1",
  ]);
});

test("an entrance ends at rest, whatever another timeline has left half-way", async ({ open, page }) => {
  await open(square("a"));
  await page.evaluate(async () => {
    Motion("first", "#a", { from: { opacity: 0, y: 100 } }).progress(0.3);
    await Motion("second", "#a", { from: { opacity: 0, y: 50 }, duration: 0.05 }).onPageLoad().finished;
  });
  await expectOpacity(page, "#a", 1);
  await expectEdge(page, "#a", "top", 0);
  await page.evaluate(() => Motion("first").play().finished);
  expect(await page.evaluate(() => $("#a").style.opacity + $("#a").style.transform)).toBe("");
});

test("a fade-in and a fade-out can take turns", async ({ open, page }) => {
  await open(square("a"));
  const seen = await page.evaluate(async () => {
    Motion("show", "#a", { from: { opacity: 0 }, duration: 0.02 });
    Motion("hide", "#a", { to: { opacity: 0 }, duration: 0.02 });
    const opacities = [];
    for (const name of ["show", "hide", "show", "hide", "show"]) {
      await Motion(name).restart().finished;
      opacities.push(+css("#a", "opacity"));
    }
    return opacities;
  });
  expect(seen).toEqual([1, 0, 1, 0, 1]);
});

test("outside its media query the page is at rest, and inside it there is one trigger", async ({
  open,
  page,
}) => {
  await open(FAR);
  await reveal(page, {}, { media: "(min-width: 800px)" });
  const state = () => [+css("#a", "opacity"), box("#a").top, Motion("in").inspect().ranges.length];
  for (const [width, expected] of [
    [1000, [0, 3040, 1]],
    [400, [1, 3000, 0]],
    [1000, [0, 3040, 1]],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await eventually(page, state, expected);
  }
  await page.evaluate(() => scrollToY(2600));
  await expectOpacity(page, "#a", 1);
});

test("an element six screens tall reveals", async ({ open, page }) => {
  await open(gap(1000) + square("a", "height:4800px"));
  await reveal(page, { start: "top 80%" });
  await page.evaluate(() => scrollToY(500));
  await expectOpacity(page, "#a", 1);
});

test("no card is shown, hidden and shown again over jumps both ways", async ({ open, page }) => {
  await open(cards(400));
  const relapses = await page.evaluate(async () => {
    Motion("cards", ".card", { from: { opacity: 0, y: 40 }, duration: 0.1, stagger: 0.002 }).onScroll({
      each: true,
    });
    await Promise.resolve();
    const highest = new Map();
    let count = 0;
    for (const top of [0, 9000, 9000, 300, 19_000, 4000, 4100, 4200, 0]) {
      scrollTo(0, top);
      // Before the scroll event too: the compositor can paint that state.
      for (const wait of [0, 1]) {
        await frames(wait);
        for (const card of $$(".card")) {
          const opacity = +css(card, "opacity");
          if (opacity < (highest.get(card) ?? 0)) count++;
          highest.set(card, opacity);
        }
      }
    }
    return count;
  });
  expect(relapses).toBe(0);
});

test("Back from the back-forward cache finds it visible, with one trigger", async ({ open, page, serve }) => {
  const script = `Motion("in", "#a", { from: { opacity: 0 }, duration: 0.3 }).onScroll();`;
  const elsewhere = serve("/elsewhere.html", "<!doctype html><title>elsewhere</title>", "text/html");
  await open(square("a") + gap(2000), { script });
  // Browsers under test may not keep the page, so the events of a kept one are sent as well.
  await page.evaluate(() =>
    ["pagehide", "pageshow"].forEach((type) =>
      dispatchEvent(new PageTransitionEvent(type, { persisted: true })),
    ),
  );
  await expectOpacity(page, "#a", 1);
  await page.goto(elsewhere);
  // In a task of its own, or the page may be gone before it has answered.
  await page.evaluate(() => void setTimeout(() => history.back()));
  await expect(page.locator("#a")).toHaveCSS("opacity", "1");
  await eventually(
    page,
    () => window.Motion?.getAll().flatMap((timeline) => timeline.inspect().ranges).length,
    1,
  );
});

test.describe("the cloak", () => {
  const head = `<link rel="stylesheet" href="/dist/cloak.css">`;
  const CLOAKED = `<div id="cloak" data-motion-cloak>${square("a")}</div>`;
  const enter = async () => {
    Motion("in", "#a", { from: { opacity: 0 }, duration: 1000 }).onPageLoad();
    await Promise.resolve();
    return [+css("#cloak", "opacity"), +css("#a", "opacity")];
  };

  test("hands over to the timeline within one frame", async ({ open, page }) => {
    await open(CLOAKED, { head });
    // Held at its start, so that a slow machine cannot run it out.
    await page.evaluate(() =>
      $("#cloak")
        .getAnimations()
        .forEach((cloak) => (cloak.pause(), (cloak.currentTime = 0))),
    );
    await expectOpacity(page, "#cloak", 0);
    expect(await page.evaluate(enter)).toEqual([1, 0]);
    await page.evaluate(() => Motion.killAll());
    await expectOpacity(page, "#cloak, #a", 1);
  });

  test("lifts by itself within 3 s, and a late script hides nothing again", async ({ open, page }) => {
    await open(CLOAKED, { head });
    expect(parseFloat(await page.evaluate(() => css("#cloak", "animationDuration")))).toBeLessThanOrEqual(3);
    await expectOpacity(page, "#cloak", 1);
    expect(await page.evaluate(enter)).toEqual([1, 1]);
  });

  test("is off in print and without script @chromium", async ({ open, page, browser }) => {
    const url = await open(CLOAKED, { head });
    await page.emulateMedia({ media: "print" });
    expect(await page.evaluate(() => css("#cloak", "animationName"))).toBe("none");
    const scriptless = await browser.newPage({ javaScriptEnabled: false });
    await scriptless.goto(url);
    await expect(scriptless.locator("#cloak")).toHaveCSS("animation-name", "none");
    await scriptless.close();
  });
});

test("Tab reaches a link that keyframes hide with autoAlpha", async ({ open, page }) => {
  await open(`${gap(3000)}<div id="a"><a href="#x">Link</a></div>${gap(1000)}`);
  await page.evaluate(() => {
    Motion("a", "#a", { keyframes: [{ autoAlpha: 0 }, { autoAlpha: 1 }], duration: 1000 }).onInView();
    return frames();
  });
  await page.keyboard.press("Tab");
  await expectOpacity(page, "#a", 1);
});

test("print shows what has yet to leave, and not what has left", async ({ open, page }) => {
  await open(square("waits") + square("left") + gap(3000));
  await page.evaluate(() => {
    Motion("waits", "#waits", { preset: "fade-out", duration: 0 }).onScroll({ start: 300 });
    Motion("left", "#left", { preset: "fade-out", duration: 0 }).onPageLoad();
  });
  await expectOpacity(page, "#left", 0);
  const onPaper = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    return $$(".box").map((element) => css(element, "opacity"));
  });
  expect(onPaper).toEqual(["1", "0"]);
});
