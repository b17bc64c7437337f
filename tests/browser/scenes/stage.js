import { eventually } from "../../support/probes.js";
import { test as base } from "../../support/test.js";

/** `stage(html, options?)` is `open`, with every scene as a global. */
export const test = base.extend({
  stage: async ({ open, page }, use) => {
    const script = 'import * as scenes from "cuelight/scenes"; Object.assign(window, scenes);';
    await use(async (html, options) => {
      await open(html, { ...options, script });
      // Firefox's scrollbar would take its width from the page.
      await page.evaluate(() => void (document.documentElement.style.scrollbarWidth = "none"));
    });
  },
});

export { expect } from "../../support/test.js";

/** The start and end of the page's printing, as the page hears of them. */
export const startPrint = (page) => page.evaluate(() => void dispatchEvent(new Event("beforeprint")));
export const endPrint = (page) => page.evaluate(() => void dispatchEvent(new Event("afterprint")));

export const scrollPage = (page, y) => page.evaluate((top) => scrollToY(top), y);

/** ScrollTrigger is loaded on demand, and passes over the scrolling of its first half second. */
export async function snapIsReady(page) {
  await eventually(page, () => gsap.core.globals().ScrollTrigger?.getAll().length, 1);
  await page.evaluate(() => new Promise((resolve) => void gsap.delayedCall(0.55, resolve)));
}
