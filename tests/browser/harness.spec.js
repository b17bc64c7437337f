import { test, expect } from "../support/test.js";

test("a test page has its globals and script, after a reload and Back too", async ({ page, open }) => {
  await open(`<p style="margin: 0; height: 3000px">Text</p>`, {
    script: `window.seen = [typeof Motion, document.compatMode, box("p").left, css("p", "height")];`,
  });
  const seen = ["function", "CSS1Compat", 0, "3000px"];
  expect(await page.evaluate(() => window.seen)).toEqual(seen);
  await page.reload();
  expect(await page.evaluate(() => window.seen)).toEqual(seen);
  await open("", { bare: true });
  expect(await page.evaluate(() => typeof Motion)).toBe("undefined");
  await page.goBack();
  await expect.poll(() => page.evaluate(() => window.seen)).toEqual(seen);
});

test("errors and warnings reach the logs", async ({ open, logs }) => {
  await open("", { script: `console.warn("w"); console.error("e"); throw new Error("thrown");` });
  await expect.poll(() => logs.errors).toEqual(["e", "thrown"]);
  expect(logs.warnings).toEqual(["w"]);
  logs.errors.length = 0;
});

test("a page boots under a strict policy, with reduced motion", async ({ page, open }) => {
  await open("", { headers: { "Content-Security-Policy": "default-src 'self'" }, reducedMotion: true });
  const seen = await page.evaluate(() => [
    typeof Motion,
    css("body", "margin-top"),
    matchMedia("(prefers-reduced-motion: reduce)").matches,
  ]);
  expect(seen).toEqual(["function", "0px", true]);
});

test("a bundle shares the page's Cuelight", async ({ page, open, bundle }) => {
  const url = await bundle(`import { Motion } from "cuelight"; window.bundled = Motion;`);
  await open("", { script: `await import("${url}");` });
  expect(await page.evaluate(() => window.bundled === Motion)).toBe(true);
});
