import { expect, test } from "./site.js";

const topOf = (locator) => locator.evaluate((element) => Math.round(element.getBoundingClientRect().top) + 0);

test("the menu opens on a click, closes on Escape, and its links glide to their section", async ({
  page,
  site,
}) => {
  await page.goto(site);
  const button = page.getByRole("button", { name: "Menu" });
  const menu = page.locator(".menu");
  await expect(page.locator("html")).toHaveClass(/lenis/);
  await expect(menu).toBeHidden();

  await button.click();
  await expect(menu).toHaveCSS("opacity", "1");
  await expect(button).toHaveAttribute("aria-expanded", "true");
  await page.keyboard.press("Escape");
  await expect(menu).toBeHidden();
  await expect(button).toHaveAttribute("aria-expanded", "false");

  await button.click();
  await menu.getByText("Gels").click();
  await expect(menu).toBeHidden();
  // The section starts between two px, and a scroll ends on either of them.
  await expect.poll(async () => Math.abs((await page.locator("#gels").boundingBox()).y)).toBeLessThan(1);

  await page.locator(".gel.rose").hover();
  await expect(page.locator(".rose i")).toHaveCSS("transform", "matrix(1.9, 0, 0, 1.9, 0, 0)");
  await expect(page.locator(".straw i")).toHaveCSS("transform", "none");
});

test("the lamp turns while pinned, with a loading indicator and captions at set points", async ({
  page,
  site,
}) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/spin/0030.webp", (route) => released.then(() => route.continue()));
  await page.goto(site);
  const section = page.locator(".spin");
  const start = await topOf(section);
  const picture = () => page.locator("canvas").evaluate((canvas) => canvas.toDataURL("image/jpeg", 0.1));
  const expectAt = async (progress, opacities) => {
    await page.evaluate(([from, share]) => scrollTo(0, from + 3 * innerHeight * share), [start, progress]);
    const read = (captions) => captions.map((caption) => +getComputedStyle(caption).opacity);
    await expect.poll(() => page.locator(".caption").evaluateAll(read)).toEqual(opacities);
    expect(await topOf(section)).toBe(0);
  };

  await expectAt(0.2, [1, 0, 0]);
  await expect.poll(() => page.locator("progress").evaluate((bar) => bar.value)).toBeGreaterThan(0.9);
  await expect(page.locator(".loading")).toBeVisible();
  release();
  await expect(page.locator(".loading")).toBeHidden();

  const early = await picture();
  await expectAt(0.55, [1, 1, 0]);
  await expect.poll(picture).not.toBe(early);
  await expectAt(0.9, [1, 1, 1]);
});

test("under reduced motion the lamp is a still, unpinned, with all its captions @chromium", async ({
  page,
  site,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(site);
  await expect(page.locator(".day + cuelight-spacer")).toBeAttached();
  await expect(page.locator(".spin + cuelight-spacer")).not.toBeAttached();
  await expect(page.locator("#lens")).toHaveCSS("opacity", "1");
  await expect(page.locator("canvas")).toHaveCSS("background-image", /any\/path\/spin\/0001/);
});

test("the bar opens the inspector on the page's timelines", async ({ page, site }) => {
  await page.goto(site);
  await page.getByRole("button", { name: "Inspect" }).click();
  await expect(page.getByRole("button", { name: "Highlight spin" })).toBeAttached();
});
