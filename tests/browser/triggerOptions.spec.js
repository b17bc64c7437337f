import { expectMarkup, markup } from "../support/probes.js";
import { gap, square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const PAGE = `<div style="overflow:auto;width:50px;height:50px">${square("a")}</div><input type="checkbox" checked>${gap(2000)}`;

test("a mistake in a trigger's options is refused by name, and hides nothing", async ({ open, page }) => {
  await open(PAGE);
  const before = await markup(page);
  const mistakes = [
    ["invalid-value threshold", "onInView", { threshold: 50 }],
    ["invalid-value rootMargin", "onInView", { rootMargin: "10 furlongs" }],
    ["invalid-value rootMargin", "onInView", { rootMargin: "1px 1px 1px 1px 1px" }],
    ["unknown-key treshold", "onInView", { treshold: 0.5 }],
    ["invalid-value matches", "onState"],
    ["invalid-selector matches", "onState", { matches: "open]" }],
    ["invalid-value every", "onTimeout", { every: 0 }],
    ["invalid-value after", "onTimeout", { after: 1e9 }],
    ["invalid-value name", "onTimeline"],
    ["invalid-value at", "onTimeline", "other", { at: 2 }],
    ["invalid-value type", "onMouseMove", { type: "angle" }],
    ["invalid-value types", "onGesture", { types: ["wheel", "pen"] }],
    ["invalid-value press", "onGesture", { events: { press: "scrub" } }],
    ["unknown-key swipe", "onGesture", { events: { swipe: "play" } }],
    ["invalid-selector exclude", "onPageExit", { exclude: "a >" }],
  ];
  const errors = await page.evaluate(
    (calls) =>
      calls.map(([, method, ...args]) => {
        try {
          const timeline = Motion("t", "#a", { from: { opacity: 0 } });
          timeline[method](...args);
        } catch ({ code, key }) {
          return `${code} ${key}`;
        }
      }),
    mistakes,
  );
  expect(errors).toEqual(mistakes.map(([expected]) => expected));
  await expectMarkup(page, before);
});

test("killing takes back every trigger's listeners, observers and timers @chromium", async ({
  open,
  page,
}) => {
  await open(PAGE);
  const before = await markup(page);
  const session = await page.context().newCDPSession(page);
  const listeners = async () => {
    await session.send("HeapProfiler.collectGarbage");
    return (await session.send("Memory.getDOMCounters")).jsEventListeners;
  };
  /** Sets every trigger up on a new element, kills them, and gives the element to the collector. */
  const round = async () => {
    const element = $("#a").parentNode.appendChild($("#a").cloneNode());
    window.last = new WeakRef(element);
    const fade = (name) => Motion(name, element, { from: { opacity: 0 } });
    fade("view").onInView({ once: false });
    fade("focus").onFocus();
    fade("check").onCheck({ target: "input" });
    fade("state").onState({ matches: ":empty" });
    fade("timeout").onTimeout({ every: 1000 });
    fade("timeline").onTimeline("view");
    fade("move").onMouseMove();
    fade("exit").onPageExit();
    fade("gesture").onGesture();
    while (!gsap.core.globals().Observer?.getAll().length) await frames();
    Motion.killAll();
    element.remove();
    await frames();
  };
  // The first round loads Observer, which keeps a scroll listener on the root.
  await page.evaluate(round);
  const baseline = await listeners();
  for (let count = 0; count < 3; count++) await page.evaluate(round);
  expect(await listeners()).toBe(baseline);
  expect(await page.evaluate(() => window.last.deref()?.id)).toBeUndefined();
  await expectMarkup(page, before);
});
