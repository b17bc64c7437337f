import { readFileSync } from "node:fs";
import { test, expect } from "../support/test.js";
import { animate } from "./app/animate.js";
import { expectAnimated } from "./expectAnimated.js";

const read = (file) => readFileSync(new URL(file, import.meta.url), "utf8");

const GSAP = "/node_modules/gsap/dist/gsap.min.js";
const SCROLL_TRIGGER = "/node_modules/gsap/dist/ScrollTrigger.min.js";
const CUELIGHT = `/${JSON.parse(read("../../package.json")).unpkg}`;

/** The app's page, with these classic scripts and then `code` in place of its module. */
function pageWith(scripts, code) {
  const tags = scripts.map((url) => `<script src="${url}"></script>`).join("");
  return read("app/index.html").replace(/<script.*<\/script>/, () => `${tags}<script>${code}</script>`);
}

for (const [order, scripts] of [
  ["before", [GSAP, SCROLL_TRIGGER, CUELIGHT]],
  ["after", [GSAP, CUELIGHT, SCROLL_TRIGGER]],
]) {
  test(`animates with the page's GSAP, ScrollTrigger's tag ${order} ours`, async ({ page, serve }) => {
    const requests = [];
    page.on("request", (request) => request.resourceType() === "script" && requests.push(request));
    await page.goto(serve("/", pageWith(scripts, `(${animate})(Motion);`)));
    await expectAnimated(page);
    expect(await page.evaluate(() => window.ScrollTrigger.getAll().length)).toBeGreaterThan(0);
    expect(await page.evaluate(() => window.gsapVersions)).toHaveLength(1);
    expect(requests).toHaveLength(scripts.length);
  });
}

test("without ScrollTrigger, says so and still animates", async ({ page, serve, logs }) => {
  const code = `
    Motion("title", "h1", { to: { x: 120 }, duration: 0.1 }).onPageLoad();
    Motion("text", "p", { from: { opacity: 0 } }).onScroll({ markers: true });`;
  await page.goto(serve("/", pageWith([GSAP, CUELIGHT], code)));
  await expect
    .poll(() => [...logs.errors, ...logs.warnings])
    .toEqual([expect.stringContaining("ScrollTrigger")]);
  await expect.poll(async () => (await page.locator("h1").boundingBox()).x).toBe(120);
  await page.locator("p").scrollIntoViewIfNeeded();
  await expect(page.locator("p")).toHaveCSS("opacity", "1");
  logs.errors.length = 0;
});

test("without GSAP, says so", async ({ page, serve, logs }) => {
  const code = `Motion("text", "p", { from: { opacity: 0 } }).onPageLoad();`;
  await page.goto(serve("/", pageWith([CUELIGHT], code)));
  await expect.poll(() => [...logs.errors, ...logs.warnings]).toEqual([expect.stringContaining("GSAP")]);
  await expect(page.locator("p")).toHaveCSS("opacity", "1");
  logs.errors.length = 0;
});

test("carries Lenis's licence", () => {
  expect(read(`../..${CUELIGHT}`)).toContain(read("../../node_modules/lenis/LICENSE").trim());
});
