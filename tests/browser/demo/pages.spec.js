import { PAGES } from "../../../examples/demo/site/pages.js";
import { expectAccessible } from "../../support/accessibility.js";
import { eventually } from "../../support/probes.js";
import { expect, test } from "./site.js";
import { findHiddenText, recordShifts, scrollThrough } from "./visitor.js";

const SCREENS = [
  { width: 375, height: 667 },
  { width: 1280, height: 800 },
];

/** A closed menu, a loading indicator that is done, and the children of scenes that are not having their turn. */
const MEANT_TO_HIDE = ".menu, .loading, :is(.steps, .things) > :not([aria-current])";

for (const { title, folder } of PAGES.filter((page) => page.title !== "Gallery")) {
  for (const screen of SCREENS) {
    for (const reducedMotion of ["no-preference", "reduce"]) {
      test(`${title} reads to its end at ${screen.width} px, motion: ${reducedMotion} @chromium`, async ({
        page,
        site,
        logs,
      }) => {
        await page.setViewportSize(screen);
        await page.emulateMedia({ reducedMotion });
        await page.addInitScript(recordShifts);
        await page.goto(site + folder);

        expect(await page.evaluate(scrollThrough), "sideways overflow").toBe(0);
        // A loop that is half way through a fade would fail the contrast check.
        for (const box of await page.getByLabel("Pause the loops").all())
          await box.evaluate((input) => input.click());
        await eventually(page, findHiddenText, [], MEANT_TO_HIDE);
        expect(await page.evaluate(() => window.shifts), "layout shifts").toEqual([]);
        await expectAccessible(page);
        expect(logs.warnings).toEqual([]);
      });
    }
  }
}
