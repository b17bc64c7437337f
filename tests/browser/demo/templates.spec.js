import { expect, test } from "./site.js";

const scrollBy = (page, screens) =>
  page.evaluate((count) => window.scrollBy(0, count * innerHeight), screens);
const scrollToTop = (locator) => locator.evaluate((element) => element.scrollIntoView());

test("the case study shows each of its steps in turn", async ({ page, site }) => {
  await page.goto(`${site}case-study/`);
  const steps = page.locator(".steps article");
  await scrollToTop(page.locator(".process"));
  for (const index of [0, 1, 2]) {
    await expect(steps.nth(index)).toHaveCSS("opacity", "1");
    await expect(steps.nth(index)).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".dots > *").nth(index)).toHaveAttribute("aria-current");
    await scrollBy(page, 0.8);
  }
});

test("the portfolio's posters pass sideways as the page scrolls down", async ({ page, site }) => {
  await page.goto(`${site}portfolio/`);
  const posters = page.locator(".poster");
  await scrollToTop(page.locator(".work"));
  await expect(posters.first()).toBeInViewport({ ratio: 1 });
  await expect(posters.last()).not.toBeInViewport();
  await page.locator(".posters").evaluate((rail) => window.scrollBy(0, rail.scrollWidth - rail.clientWidth));
  await expect(posters.last()).toBeInViewport({ ratio: 0.99 });
});
