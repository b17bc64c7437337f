import { test as base } from "../../support/test.js";

/** `stage(html, options?)` is `open`, with every scene as a global. */
export const test = base.extend({
  stage: async ({ open }, use) => {
    const script = 'import * as scenes from "cuelight/scenes"; Object.assign(window, scenes);';
    await use((html, options) => open(html, { ...options, script }));
  },
});

export { expect } from "../../support/test.js";

/** The start and end of the page's printing, as the page hears of them. */
export const startPrint = (page) => page.evaluate(() => void dispatchEvent(new Event("beforeprint")));
export const endPrint = (page) => page.evaluate(() => void dispatchEvent(new Event("afterprint")));

export const scrollPage = (page, y) => page.evaluate((top) => scrollToY(top), y);
