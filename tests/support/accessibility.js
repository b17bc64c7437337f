import axe from "axe-core";
import { expect } from "./test.js";

/** Runs axe-core on the page as it is now, so let fades finish first. `options` are those of `axe.run`. */
export async function expectAccessible(page, options = {}) {
  // Evaluated rather than added as a script, which would change the page and offend a strict CSP.
  await page.evaluate(`${axe.source}; undefined`);
  const violations = await page.evaluate(async (settings) => {
    const results = await window.axe.run({ resultTypes: ["violations"], ...settings });
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    );
  }, options);
  expect(violations, "axe-core violations").toEqual([]);
}
