import { expect } from "../support/test.js";

/** Checks that the page runs what app/animate.js asks for: entrance, smooth scroll, pin, scrub. */
export async function expectAnimated(page) {
  const box = (selector) => page.locator(selector).boundingBox();
  await expect.poll(async () => (await box("h1")).x).toBe(120);

  await page.evaluate(async () => void (await window.smooth.ready));
  await expect(page.locator("html")).toHaveClass(/\blenis\b/);

  await expect(page.locator(".gsap-marker-start")).toBeAttached();

  // The pin has been set up once it has lengthened the page.
  await expect.poll(() => page.evaluate(() => document.body.offsetHeight)).toBe(4800);
  await page.evaluate(() => scrollTo(0, 1500));
  await expect.poll(async () => (await box("p")).x).toBeCloseTo(200, 0);
  expect((await box("section")).y).toBeCloseTo(0, 0);
}
