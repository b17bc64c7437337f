import { journey, reloadInMidPin } from "./journey.js";
import { nextWirings } from "./nextWirings.js";
import { expect, test } from "./test.js";

test.use({ served: "next" });

for (const [wiring, path] of Object.entries(nextWirings)) {
  test(`Next, with ${wiring}`, async ({ page }) => {
    await journey(page, path, { onPlanets: () => expect(page.locator(".eclipse")).toHaveCount(0) });
    await reloadInMidPin(page);
  });
}
