import { journey, reloadInMidPin } from "./journey.js";
import { expect, test } from "./test.js";

test.use({ served: "astro" });

/** The swap has replaced the root's attributes with the new page's. Lenis's class must be back among them. */
async function expectRootClasses(page) {
  await expect(page.locator("html")).toContainClass("planets lenis");
  await expect(page.locator("html")).not.toContainClass("tonight");
}

for (const [wiring, path] of Object.entries({ "the adapter": "/", "a script of its own": "/plain/" })) {
  test(`Astro's client router, with ${wiring}`, async ({ page }) => {
    await journey(page, path, { onPlanets: () => expectRootClasses(page) });
    await reloadInMidPin(page);
  });
}
