// Among many targets, those far from the screen sleep. Nothing that a visitor sees may depend on it.
import fc from "fast-check";
import { eventually, expectMarkup, expectOpacity, markup } from "../../support/probes.js";
import { cards, gap, square } from "../../support/scenery.js";
import { expect, test } from "../../support/test.js";

const FAR = ".card:nth-child(301)";
/** Where `FAR` rests, in a grid of `cards`. */
const FAR_TOP = 15_000;

const SET_UPS = {
  onScroll: (config) => Motion("t", ".card", config).onScroll({ each: true }),
  onInView: (config) => Motion("t", ".card", config).onInView(),
  "a call each": (config) => $$(".card").map((card) => Motion("t", card, config).onScroll()),
};

async function reveal(page, config = {}, setUp = SET_UPS.onScroll) {
  const whole = JSON.stringify({ from: { opacity: 0, y: 24 }, duration: 0.05, ...config });
  await page.evaluate(`(${setUp})(${whole}), frames()`);
}

for (const [name, setUp] of Object.entries(SET_UPS)) {
  test(`${name}: a far card is hidden, plays after a jump, and leaves no trace`, async ({ open, page }) => {
    await open(cards(400));
    const before = await markup(page);
    await reveal(page, { duration: 1000, ease: "none" }, setUp);
    await expectOpacity(page, FAR, 0);
    const seen = await page.evaluate(async (far) => {
      const opacities = [];
      scrollTo(0, 14_700);
      while (!(opacities.at(-1) > 0)) opacities.push(await frames(1).then(() => +css(far, "opacity")));
      return { most: Math.max(...opacities), passed: css(".card:nth-child(150)", "opacity") };
    }, FAR);
    expect(seen.most).toBeLessThan(0.1);
    expect(seen.passed).toBe("1");
    await page.evaluate(() => Motion.killAll());
    await expectMarkup(page, before);
  });

  test(`${name}: print shows far cards, and hides them again`, async ({ open, page }) => {
    await open(cards(400));
    await reveal(page, {}, setUp);
    const opacities = await page.evaluate(
      (far) =>
        ["beforeprint", "afterprint"].map((type) => (dispatchEvent(new Event(type)), css(far, "opacity"))),
      FAR,
    );
    expect(opacities).toEqual(["1", "0"]);
  });

  test(`${name}: focus reveals a far card without any scrolling`, async ({ open, page }) => {
    await open(cards(400));
    await reveal(page, { duration: 1000 }, setUp);
    await page.locator(FAR).evaluate((card) => {
      card.tabIndex = 0;
      card.focus({ preventScroll: true });
    });
    await expectOpacity(page, FAR, 1);
    await expectOpacity(page, `${FAR} + *`, 0);
  });

  test(`${name}: far cards follow reduced motion and breakpoints`, async ({ open, page }) => {
    await open(cards(400));
    await reveal(page, { media: "md" }, setUp);
    for (const [width, opacity] of [
      [500, 1],
      [1000, 0],
    ]) {
      await page.setViewportSize({ width, height: 800 });
      await expectOpacity(page, FAR, opacity);
    }
    await page.evaluate(() => Motion.configure({ reducedMotion: "always" }));
    await expectOpacity(page, ".card", 1);
  });
}

test("a far card is not measured again and again, nor given a tween", async ({ open, page }) => {
  await open(cards(400));
  await reveal(page, {});
  const reads = await page.evaluate(async (far) => {
    let count = 0;
    $(far).getBoundingClientRect = () => (count++, new DOMRect());
    for (let top = 0; top < 6000; top += 500) await scrollToY(top);
    return [count, $(far).getAttribute("style"), "_gsap" in $(far)];
  }, FAR);
  expect(reads).toEqual([0, "opacity: 0;", false]);
});

test("controls and questions reach far cards", async ({ open, page }) => {
  await open(cards(400));
  await reveal(page);
  await expectOpacity(page, ".card:nth-child(-n+16)", 1);
  const seen = await page.evaluate(async (far) => {
    let finished = false;
    Motion("t").finished.then(() => (finished = true));
    await frames();
    const waiting = [finished, Motion("t").progress() < 0.1, Motion("t").inspect().ranges.length];
    Motion("t").progress(1);
    const shown = css(far, "opacity");
    await frames();
    return [waiting, shown, finished];
  }, FAR);
  expect(seen).toEqual([[false, true, 400], "1", true]);
});

test("ranges are listed in the order of the targets, whichever woke first", async ({ open, page }) => {
  await open(cards(400));
  await reveal(page);
  const order = await page.evaluate(async (far) => {
    Motion.set(far, { color: "red" });
    await frames();
    return Motion("t")
      .inspect()
      .ranges.map(({ element }) => $$(".card").indexOf(element));
  }, FAR);
  expect(order).toEqual([...Array(400).keys()]);
});

test("a follower of cards that are all far away is not told that they do not exist", async ({
  open,
  page,
  logs,
}) => {
  await open(`<p id="after">after</p>${gap(5000)}${cards(400)}`);
  await page.evaluate(async () => {
    const timers = [];
    window.setTimeout = (callback) => timers.push(callback);
    Motion("t", ".card", { from: { opacity: 0 } }).onScroll({ each: true });
    Motion("after", "#after", { from: { opacity: 0 }, duration: 0 }).onTimeline("t");
    await frames();
    timers.forEach((callback) => callback());
    await frames();
  });
  await expectOpacity(page, "#after", 0);
  expect(logs.warnings).toEqual([]);
});

test("a focus elsewhere does not cut a chain in two", async ({ open, page }) => {
  await open(`<button></button>${square("a")}${cards(400)}`);
  await reveal(page);
  const opacity = await page.evaluate(() => {
    const timeline = Motion("late", "#a", { from: { opacity: 0 } });
    $("button").focus();
    const meanwhile = css("#a", "opacity");
    timeline.onClick();
    return meanwhile;
  });
  expect(opacity).toBe("1");
});

test("a start that counts from the end of the page is not slept through", async ({ open, page }) => {
  await open(cards(400));
  await page.evaluate(() => {
    Motion("t", ".card", { from: { opacity: 0 }, duration: 0 }).onScroll({ each: true, start: "max-=18000" });
    scrollTo(0, 2000);
  });
  await expectOpacity(page, FAR, 1);
});

test("a follower waits for the far cards too", async ({ open, page }) => {
  await open(`<p id="after">after</p>${cards(400)}`);
  await page.evaluate(async () => {
    Motion("t", ".card", { from: { opacity: 0 }, duration: 0 }).onScroll({ each: true });
    Motion("after", "#after", { from: { opacity: 0 }, duration: 0 }).onTimeline("t", { at: 0.2 });
    await frames(5);
  });
  await expectOpacity(page, "#after", 0);
  await page.evaluate(() => scrollToY(5000));
  await expectOpacity(page, "#after", 1);
});

test("cards that enter together share one stagger, though some have only just woken", async ({
  open,
  page,
}) => {
  await open(gap(1000) + cards(400));
  await reveal(page, { stagger: 1000, duration: 0 });
  // The ninth row is the first of another block.
  await page.evaluate(() => scrollToY(2300).then(() => frames(3)));
  const shown = await page.evaluate(
    () => $$(".card").filter((card) => box(card).bottom > 30 && css(card, "opacity") === "1").length,
  );
  expect(shown).toBe(1);
});

test("a far card that the layout brings near plays", async ({ open, page }) => {
  await open(cards(400));
  await reveal(page);
  await page.evaluate((far) => $(".grid").prepend($(far)), FAR);
  await expectOpacity(page, ".card:first-child", 1);
});

test("cards in a pane, a rail and a hidden tab are each reached in their own way", async ({ open, page }) => {
  const list = (id, style) => `<div id="${id}" style="${style}">${"<p></p>".repeat(50)}</div>`;
  await open(
    "<style>p { flex: none; margin: 0; width: 100px; height: 200px }</style>" +
      list("pane", "height:300px;overflow:auto") +
      list("tab", "display:none") +
      list("page", ""),
  );
  await page.evaluate(() => void Motion("t", "p", { from: { opacity: 0 }, duration: 0 }).onInView());
  await expectOpacity(page, "#page p:first-child", 1);
  await expectOpacity(page, "p:last-child", 0);
  await page.evaluate(() => ($("#pane").scrollTop = 9000));
  await expectOpacity(page, "#pane p:nth-child(46)", 1);
  await page.evaluate(() => ($("#tab").style.display = "block"));
  await expectOpacity(page, "#tab p:first-child", 1);
});

test("a far card keeps its own styles and transitions, and the app's later ones", async ({ open, page }) => {
  await open(`${cards(400)}<style>.card:nth-child(odd) { transition: all 100s; opacity: 0.5 }</style>`);
  await page.evaluate(() =>
    $$(".card:nth-child(3n)").forEach((card) => card.setAttribute("style", "cursor:help")),
  );
  const before = await markup(page);
  await reveal(page);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  await page.evaluate((top) => scrollToY(top), FAR_TOP);
  await expectOpacity(page, FAR, 0.5);
  await expectOpacity(page, `${FAR} + *`, 1);
  const after = await page.evaluate(() => {
    const last = $(".card:last-child");
    last.style.color = "blue";
    Motion.killAll();
    const style = last.getAttribute("style");
    last.removeAttribute("style");
    return [style, document.getAnimations().length];
  });
  expect(after).toEqual(["color: blue;", 0]);
  await expectMarkup(page, before);
});

test("another timeline on a far card starts from its resting state", async ({ open, page }) => {
  await open(cards(400));
  const before = await markup(page);
  await reveal(page);
  const opacities = await page.evaluate((far) => {
    Motion("other", far, { to: { opacity: 0.5 }, ease: "none" }).progress(0.5);
    const during = css(far, "opacity");
    Motion.kill("other");
    return [during, css(far, "opacity")];
  }, FAR);
  expect(opacities).toEqual(["0.75", "0"]);
  await page.evaluate(() => Motion.kill("t"));
  await expectMarkup(page, before);
});

test("setting up again keeps what has been revealed", async ({ open, page }) => {
  await open(cards(400));
  await reveal(page);
  await expectOpacity(page, ".card:first-child", 1);
  await reveal(page, { duration: 1000 });
  expect(await page.evaluate((far) => [css(".card", "opacity"), css(far, "opacity")], FAR)).toEqual([
    "1",
    "0",
  ]);
});

test("a range that starts long before its element is not slept through", async ({ open, page }) => {
  await open(cards(400));
  await page.evaluate(() => {
    Motion("t", ".card", { from: { opacity: 0 }, duration: 0 }).onScroll({
      each: true,
      start: "top bottom+=9000",
    });
    scrollTo(0, 5400);
  });
  await expectOpacity(page, FAR, 1);
  await eventually(page, () => css(".card:last-child", "opacity"), "0");
});

test("cards that no scrolling can reach show at the end of the page", async ({ open, page }) => {
  await open(`${gap(2000)}<div style="height:100px;overflow:hidden">${cards(400)}</div>`);
  await reveal(page);
  await expectOpacity(page, ".card", 0);
  await page.evaluate(() => scrollToY(2000));
  await expectOpacity(page, ".card", 1);
});

test("a far card that another call has written to is hidden all the same", async ({ open, page }) => {
  await open(cards(400));
  await page.evaluate((far) => {
    Motion.set(far, { attr: { title: "far" } });
    Motion.set(`${far} + *`, { opacity: 0.8 });
    Motion("t", ".card", { from: { opacity: 0 } }).onScroll({ each: true, start: "top 20%" });
  }, FAR);
  for (const top of [0, FAR_TOP - 500]) {
    await page.evaluate((y) => scrollToY(y), top);
    await expectOpacity(page, `${FAR}, ${FAR} + *`, 0);
  }
});

test("a change of the page is not lost when something wakes in the same task", async ({ open, page }) => {
  await open(cards(400));
  await reveal(page);
  await page.evaluate(() => {
    const [near, far, focused] = [5, 301, 200].map((index) => $$(".card")[index]);
    const place = far.nextSibling;
    near.before(far);
    place.before(near);
    focused.tabIndex = 0;
    focused.focus({ preventScroll: true });
  });
  await expectOpacity(page, ".card:nth-child(6)", 1);
});

test("far cards that a class moves on screen play, though nothing changes size", async ({ open, page }) => {
  const placed = Array.from(
    { length: 100 },
    (_, index) => `<p class="card" style="--top:${index * 200}px"></p>`,
  );
  await open(
    "<style>p { position: absolute; top: var(--top); width: 9px; height: 99px } .up { top: 300px }</style>" +
      `<div style="position:relative;height:20000px">${placed.join("")}</div>`,
  );
  await reveal(page);
  await page.evaluate(() =>
    $$("p")
      .slice(66, 94)
      .forEach((card) => card.classList.add("up")),
  );
  await expectOpacity(page, ".up", 1);
});

test("a card that wakes within a displaced ancestor gets its resting place", async ({ open, page }) => {
  await open(cards(400));
  await page.evaluate(
    () => void Motion("drift", ".grid", { to: { translate: "0px 2000px" } }).onScroll({ scrub: true }),
  );
  await reveal(page);
  const start = await page.evaluate(async (far) => {
    await scrollToY(9000);
    return Motion("t")
      .inspect()
      .ranges.find(({ element }) => element === $(far)).start;
  }, FAR);
  expect(start).toBe(FAR_TOP - 800);
});

test("cards that woke while the app had moved their list show once it is back", async ({ open, page }) => {
  await open(cards(400));
  await reveal(page);
  await page.evaluate(async (top) => {
    $(".grid").style.transform = "translateY(3000px)";
    await scrollToY(top);
    await frames(4);
    $(".grid").style.transform = "";
  }, FAR_TOP);
  await expectOpacity(page, FAR, 1);
});

test("a far card that the app has unhidden is left without a style attribute", async ({ open, page }) => {
  await open(cards(400));
  const before = await markup(page);
  await reveal(page);
  await page.evaluate((far) => {
    $(far).style.opacity = "";
    Motion.killAll();
  }, FAR);
  await expectMarkup(page, before);
});

test("the layout of paper plays nothing @chromium", async ({ open, page }) => {
  await open(`${cards(400)}<style>@media print { .card { height: 5px } }</style>`);
  await reveal(page);
  for (const [media, opacity] of Object.entries({ print: 1, screen: 0 })) {
    await page.emulateMedia({ media });
    await page.evaluate(() => frames(10));
    await expectOpacity(page, FAR, opacity);
  }
});

test("after a jump, callbacks come in the order of the page", async ({ open, page }) => {
  await open(cards(400));
  const entered = await page.evaluate(async (far) => {
    const log = [];
    Motion("t", ".card", { from: { opacity: 0 } }).onScroll({ each: true, onEnter: () => log.push("card") });
    Motion("spy", {}, { to: {} }).onScroll({ target: far, start: "top 50%", onEnter: () => log.push("spy") });
    await frames();
    await scrollToY(14_650);
    return [log.length, log.indexOf("spy")];
  }, FAR);
  expect(entered).toEqual([313, 312]);
});

test("a transition that came later does not spoil the resting value", async ({ open, page }) => {
  await open(`${cards(400)}<style>.ready .card { transition: opacity 100s }</style>`);
  await page.evaluate(async () => {
    Motion("t", ".card", { from: { opacity: 0 } }).onScroll({ each: true, scrub: true });
    await frames();
    document.body.className = "ready";
    await frames();
  });
  await page.evaluate((top) => scrollToY(top), FAR_TOP - 300);
  await expectOpacity(page, FAR, 0.5);
});

test("cards that finish during a scroll are let go together once it pauses", async ({ open, page }) => {
  await open(cards(400));
  const whileScrolling = await page.evaluate(async () => {
    Motion("t", ".card", { from: { opacity: 0 } }).onScroll({ each: true, scrub: true });
    await frames();
    // The page's clock stands still, so that no slow frame counts as a pause.
    const now = performance.now();
    performance.now = () => now;
    for (const top of [600, 1300]) await scrollToY(top);
    const style = $(".card:nth-child(21)").getAttribute("style");
    delete performance.now;
    return style;
  });
  expect(whileScrolling).toBe("opacity: 1;");
  await eventually(page, () => $(".card:nth-child(21)").getAttribute("style"), null);
});

/** Runs in the page. The right column waits for something, which keeps it from sleeping. */
async function compareColumns({ timelines, actions }) {
  Motion.killAll();
  $("#above").style.height = 0;
  await scrollToY(0);
  for (const [index, { config, trigger, options }] of timelines.entries()) {
    Motion(`left${index}`, "#left p", config)[trigger]({ ...options, each: true });
    Motion(`right${index}`, "#right p", config)[trigger]({ ...options, each: true, waitFor: () => true });
  }
  const look = (side) =>
    $$(`#${side} p`)
      .filter((card) => Math.abs(card.offsetTop - scrollY - 300) < 600)
      .map((card) => (+css(card, "opacity") ? [css(card, "opacity"), Math.round(box(card).top)] : "hidden"));
  const looks = { left: [], right: [] };
  for (const [action, value] of actions) {
    if (action === "scroll") scrollTo(0, value);
    if (action === "grow") $("#above").style.height = `${value}px`;
    if (action === "grow") Motion.refreshScrollTriggers();
    if (action === "kill") for (const side in looks) Motion.kill(side + value);
    await frames(4);
    for (const side in looks) looks[side].push(look(side));
  }
  return looks;
}

test("cards that sleep look as those that do not, whatever the timelines and the scrolling", async ({
  open,
  page,
}) => {
  const column = (id) => `<div id="${id}" style="flex:1">${"<p></p>".repeat(80)}</div>`;
  await open(
    `<style>* { overflow-anchor: none } p { margin: 0; height: 200px }</style><div id="above"></div>` +
      `<div style="display:flex">${column("left")}${column("right")}</div>${gap(1000)}`,
  );
  const pick = fc.constantFrom;
  const record = (model) => fc.record(model, { noNullPrototype: true });
  const motion = pick({ from: { opacity: 0, y: 30 } }, { to: { opacity: 0.2 } }, { from: { opacity: 0.5 } });
  const start = pick("top bottom", "top 40%", "center bottom+=400");
  const timeline = fc.oneof(
    record({ config: motion, trigger: pick("onScroll"), options: record({ start, scrub: pick(true) }) }),
    record({
      config: motion.map((config) => ({ ...config, duration: 0 })),
      trigger: pick("onScroll"),
      options: record({ start, toggleActions: pick("play none none none", "play none none reverse") }),
    }),
    record({
      config: motion.map((config) => ({ ...config, duration: 0 })),
      trigger: pick("onInView"),
      options: record({ once: fc.boolean(), rootMargin: pick("0px", "300px", "-100px") }),
    }),
  );
  const action = fc.oneof(
    { arbitrary: fc.tuple(pick("scroll"), fc.nat(17_000)), weight: 5 },
    fc.tuple(pick("grow"), fc.nat(3000)),
    fc.tuple(pick("kill"), fc.nat(1)),
  );
  const story = record({
    timelines: fc.array(timeline, { minLength: 1, maxLength: 2 }),
    actions: fc.array(action, { minLength: 1, maxLength: 4 }),
  });
  await fc.assert(
    fc.asyncProperty(story, async (one) => {
      const { left, right } = await page.evaluate(compareColumns, one);
      expect(left).toEqual(right);
    }),
    { seed: +(process.env.SEED ?? 1), numRuns: +(process.env.SEQUENCES ?? 30), includeErrorInReport: true },
  );
});
