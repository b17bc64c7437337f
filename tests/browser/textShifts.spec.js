import { expect, test } from "../support/test.js";
import { recordShifts } from "./demo/visitor.js";

test("rolling digits and a typing cursor cause no layout shift @chromium", async ({ open, page }) => {
  await page.addInitScript(recordShifts);
  await open(`<div style="font-size:80px"><p id="number">9,720</p><p id="text">Typed out</p></div>`);
  await page.evaluate(async () => {
    const timeline = Motion("text", [
      { target: "#number", roll: true, range: [0, 1] },
      { target: "#text", typing: true, range: [0, 1] },
    ]);
    for (let step = 0; step <= 12; step++) {
      timeline.progress(step / 12);
      await frames();
    }
  });
  expect(await page.evaluate(() => window.shifts)).toEqual([]);
});

test("digits cut out of a background are seen to roll", async ({ open, page }) => {
  await open(`<p style="font-size:80px;background:red;background-clip:text;color:transparent">1</p>`);
  const pictures = new Set();
  await page.evaluate(() => void Motion("roll", "p", { roll: true, ease: "none" }));
  for (const progress of [0.25, 0.75]) {
    await page.evaluate((value) => void Motion("roll").progress(value), progress);
    pictures.add((await page.locator("p").screenshot()).toString("base64"));
  }
  expect(pictures.size).toBe(2);
});
