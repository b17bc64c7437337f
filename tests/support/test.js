import { test as base, expect } from "@playwright/test";
import { buildBundle } from "./buildBundle.js";
import { keepTab } from "./keepTab.js";
import { servePage } from "./servePage.js";
import { startServer } from "./startServer.js";

/** Firefox ignores `emulateMedia`, so there the preference reaches scripts only, and not CSS. */
function reduceMotionForScripts() {
  const { matchMedia } = window;
  window.matchMedia = (query) =>
    matchMedia(
      query.replace(/\(\s*prefers-reduced-motion\s*(?::\s*([\w-]+)\s*)?\)/g, (_, value) =>
        value === "no-preference" ? "(width < 0px)" : "(width >= 0px)",
      ),
    );
}

export const test = base.extend({
  keepsTab: [false, { option: true }],

  server: [
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      server.close();
    },
    { scope: "worker" },
  ],

  /** `serve(path, bodyOrHandler, contentType?)` adds a route for this test and returns its URL. */
  serve: async ({ server }, use) => {
    await use(server.serve);
    server.reset();
  },

  /** `bundle(fileOrSource, esbuildOptions?)` resolves to the URL of a browser module. */
  bundle: async ({ serve }, use) => {
    let count = 0;
    await use(async (entry, options) => serve(`/bundle-${++count}.js`, await buildBundle(entry, options)));
  },

  /** What the page has logged or thrown. A test that expects an error takes it out of `errors`. */
  logs: async ({}, use) => {
    const logs = { errors: [], warnings: [] };
    await use(logs);
    expect(logs.errors, "errors in the page").toEqual([]);
  },

  /** Where the worker keeps its tab, once a test has opened it. */
  kept: [({}, use) => use({}), { scope: "worker" }],

  /** The kept page, or one of the test's own. Both get the test's options from Playwright. */
  tab: async ({ browser, kept, keepsTab, viewport, hasTouch }, use, { tags }) => {
    // What CDP and `emulateMedia` change would outlast the test.
    if (keepsTab && !hasTouch && !tags.includes("@chromium")) {
      kept.lend ??= keepTab(await browser.newPage());
      return kept.lend(viewport, use);
    }
    const page = await browser.newPage();
    await use(page);
    await page.close();
  },

  // Asks for `serve` so that routes outlive the watch: a dropped request would log an error.
  page: async ({ tab: page, logs, serve }, use) => {
    void serve;
    page.on("pageerror", (error) => logs.errors.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error") logs.errors.push(message.text());
      if (/^warn/.test(message.type())) logs.warnings.push(message.text());
    });
    await use(page);
    // A round trip too, so that an error from the test's last step has arrived.
    await page.evaluate(() => sessionStorage.clear()).catch(() => {});
    for (const event of ["console", "pageerror", "request"]) page.removeAllListeners(event);
  },

  /** `open(html, { head, script, headers, bare, reducedMotion })` resolves to the page's URL. */
  open: async ({ page, serve, browserName }, use) => {
    let isReduced = false;
    await use(async (html, options = {}) => {
      if (options.reducedMotion) {
        if (browserName === "firefox") await page.addInitScript(reduceMotionForScripts);
        else await page.emulateMedia({ reducedMotion: "reduce" });
        isReduced = browserName !== "firefox";
      }
      const { url, scriptUrl } = servePage(serve, html, options);
      // Modules have run by then, and a test may still be holding back an image.
      await page.goto(url, { waitUntil: "domcontentloaded" });
      // Waits out a top-level `await`. If the script threw, `logs` has the error already.
      if (scriptUrl) await page.evaluate(`import("${scriptUrl}").then(() => {}, () => {})`);
      return url;
    });
    if (isReduced) await page.emulateMedia({ reducedMotion: "no-preference" });
  },
});

export { expect };
