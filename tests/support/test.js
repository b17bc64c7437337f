import { test as base, expect } from "@playwright/test";
import { buildBundle } from "./buildBundle.js";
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

  // Asks for `serve` so that routes outlive the watch: a dropped request would log an error.
  page: async ({ page, logs, serve }, use) => {
    void serve;
    page.on("pageerror", (error) => logs.errors.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error") logs.errors.push(message.text());
      if (/^warn/.test(message.type())) logs.warnings.push(message.text());
    });
    await use(page);
    // One round trip, so that an error from the test's last step has arrived.
    await page.evaluate(() => {}).catch(() => {});
    page.removeAllListeners("console");
    page.removeAllListeners("pageerror");
  },

  /** `open(html, { head, script, headers, bare, reducedMotion })` resolves to the page's URL. */
  open: async ({ page, serve, browserName }, use) => {
    await use(async (html, options = {}) => {
      if (options.reducedMotion) {
        if (browserName === "firefox") await page.addInitScript(reduceMotionForScripts);
        else await page.emulateMedia({ reducedMotion: "reduce" });
      }
      const { url, scriptUrl } = servePage(serve, html, options);
      // Modules have run by then, and a test may still be holding back an image.
      await page.goto(url, { waitUntil: "domcontentloaded" });
      // Waits out a top-level `await`. If the script threw, `logs` has the error already.
      if (scriptUrl) await page.evaluate(`import("${scriptUrl}").then(() => {}, () => {})`);
      return url;
    });
  },
});

export { expect };
