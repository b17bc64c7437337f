import { journey, reloadInMidPin } from "./journey.js";
import { nextWirings } from "./nextWirings.js";
import { expect, test } from "./test.js";

test.use({ served: "nextCached" });

async function expectHiddenAtRest(page) {
  await expect(page.locator(".eclipse")).toHaveCount(1);
  await expect(page.locator(".eclipse")).toBeHidden();
  await expect(page.locator(".eclipse")).toHaveCSS("position", "static");
  await expect(page.locator(".eclipse [style]")).toHaveCount(0);
}

// Here a layout's effect runs before its page has hydrated, so it must not reach into that page.
const wirings = Object.entries(nextWirings).filter(([, path]) => path !== "/pathname");

for (const [wiring, path] of wirings) {
  test(`Next hiding the route that was left, with ${wiring}`, async ({ page }) => {
    await journey(page, path, { onPlanets: () => expectHiddenAtRest(page) });
    await reloadInMidPin(page);
  });
}
