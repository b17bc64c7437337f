import fc from "fast-check";
import { expect, test } from "../../support/test.js";
import { watchLeaks } from "../../support/watchLeaks.js";
import { sequences } from "./commands.js";
import { STAGE } from "./stage.js";

const SEQUENCES = Number(process.env.SEQUENCES ?? 300);
const SEED = Number(process.env.SEED ?? 1);
/** Several tests, so that workers share them and a failure names a seed that repeats quickly. */
const PER_TEST = Math.min(Math.ceil(SEQUENCES / 3), 500);

test.describe.configure({ mode: "parallel" });

for (let seed = SEED; seed < SEED + SEQUENCES / PER_TEST; seed++) {
  test(`random sequences raise no error and leave no trace: seed ${seed}`, async ({ open, page, logs }) => {
    test.setTimeout(PER_TEST * 3000);
    await page.addInitScript(watchLeaks);
    const script = `window.perform = (await import("/tests/browser/model/perform.js")).perform;`;
    const stage = await open(STAGE, { script });
    await open(`<iframe src="${stage}" style="width:900px;height:700px"></iframe>`, { bare: true });
    const inFrame = async (sequence) => {
      const frame = document.querySelector("iframe");
      while (!frame.contentWindow.perform) await new Promise(requestAnimationFrame);
      const problems = await frame.contentWindow.perform(sequence);
      frame.style.width = "900px";
      // A failure may have spoilt the page for the shorter sequences that are tried next.
      if (problems.length) frame.replaceWith(frame.cloneNode());
      return problems;
    };

    await fc.assert(
      fc.asyncProperty(sequences, async (sequence) => {
        const problems = await page.evaluate(inFrame, sequence);
        expect([...problems, ...logs.errors.splice(0)]).toEqual([]);
      }),
      { seed, numRuns: PER_TEST, includeErrorInReport: true },
    );
  });
}
