import { readFileSync } from "node:fs";
import { expect, test } from "../support/test.js";

const read = (file) => readFileSync(new URL(`../..${file}`, import.meta.url), "utf8");

const GSAP = "/node_modules/gsap/dist/gsap.min.js";
const MARKUP = "/dist/cuelight-markup.global.js";
const tag = (url, more = "") => `<script src="${url}" ${more}></script>`;

const pageWith = (tags) => `<!doctype html><html lang="en"><title>Markup</title>${tags}
  <h1 data-motion="fade-up" data-motion-duration="50ms">Near</h1>${"<br>".repeat(200)}
  <p data-motion="fade-up" data-motion-duration="50ms">Far</p>`;

for (const [how, tags] of Object.entries({
  "by itself": tag(MARKUP),
  deferred: tag(MARKUP, "defer"),
  "as a module": tag(MARKUP, 'type="module"'),
  "after the page's own GSAP": tag(GSAP) + tag(MARKUP),
  "when it is there twice": tag(MARKUP) + tag(MARKUP),
})) {
  test(`the markup tag starts ${how}, with one GSAP, under a strict policy`, async ({ page, serve }) => {
    const respond = (_, response) => {
      response.setHeader("Content-Security-Policy", "default-src 'self'");
      return pageWith(tags);
    };
    await page.goto(serve("/index.html", respond));
    await expect(page.locator("p")).toHaveCSS("opacity", "0");
    await expect(page.locator("h1")).toHaveCSS("opacity", "1");
    expect(await page.evaluate(() => window.gsapVersions)).toHaveLength(1);
    await page.evaluate(() => Motion.markup.revert());
    await expect(page.locator("[style]")).toHaveCount(0);
    await page.evaluate(() => (Motion.markup.refresh(), scrollTo(0, 9000)));
    await expect(page.locator("p")).toHaveCSS("opacity", "1");
  });
}

test("the markup tag carries GSAP's banner", () => {
  expect(read(MARKUP)).toContain(/^\/\*!.*?\*\//s.exec(read(GSAP))[0]);
});
