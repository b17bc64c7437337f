import { PAGES } from "../../../examples/demo/site/pages.js";
import { expectAccessible } from "../../support/accessibility.js";
import { eventually } from "../../support/probes.js";
import { expect, test } from "./site.js";
import { findHiddenText, recordShifts, scrollThrough } from "./visitor.js";

const SCREENS = [
  { width: 375, height: 667 },
  { width: 1280, height: 800 },
];

/** A closed menu, a loading indicator that is done, and items that take turns in one place. */
const MEANT_TO_HIDE = ".menu, .loading, :has(> [aria-current]) > :not([aria-current], a)";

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
        await eventually(page, findHiddenText, [], MEANT_TO_HIDE);
        expect(await page.evaluate(() => window.shifts), "layout shifts").toEqual([]);
        await expectAccessible(page);
        expect(logs.warnings).toEqual([]);
      });
    }
  }
}
