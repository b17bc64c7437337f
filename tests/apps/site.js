// What a visitor can do and see on the site that all three apps render.
import { eventually } from "../support/probes.js";
import { expect } from "./test.js";

/** The hero is one screen tall, and the pin lasts two. */
export const PIN = { start: 800, end: 2400 };

/** Runs in the page, before its own scripts. */
export function addProbes() {
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility());
  const frame = () => new Promise(requestAnimationFrame);
  const anchoring = new CSSStyleSheet();
  document.adoptedStyleSheets.push(anchoring);
  window.site = {
    anchorScroll: (isOn) => anchoring.replaceSync(isOn ? "" : "* { overflow-anchor: none }"),
    shown,
    frame,
    heading: () =>
      shown("h1")
        .map((one) => one.textContent)
        .join(),
    follow: (text) =>
      shown("nav a")
        .find((link) => link.textContent === text)
        .click(),
    async until(isMet) {
      const deadline = performance.now() + 30_000;
      while (!isMet()) {
        if (performance.now() > deadline) throw new Error(`Never came true: ${isMet}`);
        await frame();
      }
    },
  };
}

/** Waits until a route shows with its whole list, and has just the timelines that it should. */
export function expectRoute(page, heading) {
  const isPinned = heading === "Tonight";
  return eventually(
    page,
    () => ({
      heading: site.heading(),
      items: site.shown("li").length,
      spacers: document.querySelectorAll("cuelight-spacer").length,
      timelines: ["hero", "eclipse", "list"].map((name) => window.Motion?.getAll(name).length),
    }),
    { heading, items: isPinned ? 10 : 5, spacers: +isPinned, timelines: [1, +isPinned, 1] },
  );
}

/** Scrolls at once, and waits for the end of it, which is when Astro notes the position. */
export const jumpTo = (page, y) =>
  page.evaluate(async (top) => {
    const before = scrollY;
    scrollTo(0, top);
    if (scrollY !== before) await new Promise((done) => addEventListener("scrollend", done, { once: true }));
  }, y);

/** Waits until the page is scrolled to between `least` and `most`, and sees that it stays there. */
export async function expectScroll(page, least, most = least) {
  const stray = async ([low, high]) => {
    const positions = [scrollY];
    while (positions.length < 4) positions.push(await site.frame().then(() => scrollY));
    return positions.find((y) => y < low - 1 || y > high + 1) ?? "in place";
  };
  await expect
    .poll(() => page.evaluate(stray, [least, most]), { message: `scrollY of ${least}`, intervals: [20] })
    .toBe("in place");
}

/** The pinned section and its scrubbed shadow are where the scroll position says. */
export async function expectEclipse(page) {
  const { y, top, uncovered } = await page.evaluate(() => {
    const [section, moon, shadow] = site
      .shown(".eclipse, .moon, .shadow")
      .map((one) => one.getBoundingClientRect());
    return { y: scrollY, top: section.top, uncovered: (shadow.left - moon.left) / moon.width };
  });
  const held = Math.min(Math.max(y, PIN.start), PIN.end) - PIN.start;
  expect(top, "top of the pinned section").toBeCloseTo(PIN.start + held - y, 0);
  expect(uncovered, "progress of the scrub").toBeCloseTo((1.1 * held) / (PIN.end - PIN.start), 2);
}

/** Waits until all that the visitor has scrolled to, or past, is opaque and at rest. */
export const expectNothingHidden = (page) =>
  eventually(
    page,
    () =>
      site
        .shown("main *:not(.shadow), footer")
        .filter((one) => (one.closest("li") ?? one).getBoundingClientRect().top < innerHeight * 0.85)
        .filter((one) => {
          const { opacity, visibility, transform } = getComputedStyle(one);
          return opacity !== "1" || visibility !== "visible" || transform !== "none";
        })
        .map((one) => one.outerHTML),
    [],
  );
