import { listExamples } from "../../../examples/demo/site/listExamples.js";
import { expectAccessible } from "../../support/accessibility.js";
import { eventually } from "../../support/probes.js";
import { expect, test } from "./site.js";
import { recordShifts, scrollThrough } from "./visitor.js";

const examples = listExamples();

test("the gallery prints each example's script, and runs only those in view", async ({ page, site }) => {
  await page.goto(`${site}gallery/`);
  const printed = await page
    .locator(".example")
    .evaluateAll((all) => all.map((example) => [example.id, example.querySelector("code").textContent]));
  expect(Object.fromEntries(printed)).toEqual(
    Object.fromEntries(examples.map(({ id, code }) => [id.replace("/", "-"), code.trimEnd()])),
  );

  const first = page.locator(".example").first();
  await expect(first.locator("iframe")).toBeAttached();
  await page.getByRole("link", { name: "Controls", exact: true }).click();
  const example = page.locator("#config-controls");
  const frame = example.frameLocator("iframe");
  await expect(first.locator("iframe")).not.toBeAttached();
  await expect(async () => {
    await frame.getByRole("slider").fill("1");
    await expect(frame.locator(".tile")).not.toHaveCSS("transform", "none", { timeout: 500 });
  }).toPass();
  expect(await page.locator("iframe").count()).toBeLessThan(4);

  await example.getByRole("button", { name: "Replay" }).click();
  await expect(frame.locator(".tile")).toHaveCSS("transform", "none");
});

test("in the build, an example's own styles win over the shared sheet", async ({ page, site }) => {
  await page.goto(`${site}gallery/config/steps.html`);
  await expect(page.locator(".tile.sun")).toHaveCSS("border-top-left-radius", "50%");
});

for (const [width, reducedMotion] of [
  [375, "reduce"],
  [1280, "no-preference"],
]) {
  test(`the gallery fits ${width} px and is accessible, motion: ${reducedMotion} @chromium`, async ({
    page,
    site,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ reducedMotion });
    await page.addInitScript(recordShifts);
    await page.goto(`${site}gallery/`);
    await page.locator("iframe").first().waitFor();
    await eventually(page, () => document.documentElement.scrollWidth, width);
    expect(await page.evaluate(() => window.shifts)).toEqual([]);
    // The examples share one layout, and axe would take many seconds over all their coloured tokens.
    await expectAccessible(page, { iframes: false, rules: { "color-contrast": { enabled: false } } });
    await page.locator(".example + .example").evaluateAll((all) => all.forEach((one) => one.remove()));
    await expectAccessible(page, { iframes: false, runOnly: ["color-contrast"] });
  });
}

for (const group of new Set(examples.map((example) => example.group))) {
  test(`the ${group} examples run in a phone's frame with no error, warning, overflow or shift @chromium`, async ({
    page,
    site,
    logs,
  }) => {
    await page.setViewportSize({ width: 340, height: 380 });
    await page.addInitScript(recordShifts);
    for (const { id } of examples.filter((example) => example.group === group)) {
      await page.goto(`${site}gallery/${id}.html`);
      const overflow = await page.evaluate(scrollThrough);
      const shifts = await page.evaluate(() => window.shifts);
      expect
        .soft({ overflow, shifts, ...logs }, id)
        .toEqual({ overflow: 0, shifts: [], errors: [], warnings: [] });
    }
  });

  test(`the ${group} examples are accessible under reduced motion @chromium`, async ({ page, site }) => {
    await page.setViewportSize({ width: 560, height: 380 });
    await page.emulateMedia({ reducedMotion: "reduce" });
    for (const { id } of examples.filter((example) => example.group === group)) {
      await page.goto(`${site}gallery/${id}.html`);
      await test.step(id, () => expectAccessible(page));
    }
  });
}
