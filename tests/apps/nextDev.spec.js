import { journey } from "./journey.js";
import { nextWirings } from "./nextWirings.js";
import { expect, test } from "./test.js";

test.use({ served: "nextDev" });

for (const [wiring, path] of Object.entries(nextWirings)) {
  test(`Next in development, under StrictMode, with ${wiring}`, async ({ page, request }) => {
    // Routes compile when first asked for.
    for (const route of [path, `${path.replace(/\/$/, "")}/planets`])
      await expect(await request.get(route)).toBeOK();
    let fetches = 0;
    page.on("request", (sent) => (fetches += sent.url().endsWith("/stars.json")));

    await journey(page, path, { laps: 2 });
    expect(fetches, "StrictMode runs the effect that fetches twice on each return").toBeGreaterThanOrEqual(
      20,
    );
  });
}
