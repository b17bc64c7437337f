// What a step shows between the values that it is given.
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

/** The left edge of `#a` at each of some progresses of a config. */
const leftsAt = (page, config, progresses) =>
  page.evaluate(
    ([given, all]) => {
      const timeline = Motion("t", "#a", { ease: "none", ...given });
      const lefts = all.map((at) => (timeline.progress(at), Math.round(box("#a").left)));
      timeline.kill();
      return lefts;
    },
    [config, progresses],
  );

test("keyframes can be relative, make a cut, and win over a preset", async ({ open, page }) => {
  await open(square("a", "transform:translateX(10px)"));
  const relative = [0.25, 0.5].map((offset) => ({ x: "+=50%", offset }));
  expect(await leftsAt(page, { keyframes: relative }, [0.25, 0.5, 0.75, 1])).toEqual([60, 110, 60, 10]);
  const cut = [{ x: 0 }, { x: 100, offset: 0.5 }, { x: -100, offset: 0.5 }, { x: 0 }];
  expect(await leftsAt(page, { keyframes: cut }, [0.25, 0.75])).toEqual([50, -50]);
  expect(await leftsAt(page, { preset: "fade-left", keyframes: [{ x: 200 }, { x: 0 }] }, [0])).toEqual([200]);
  expect(await leftsAt(page, { preset: "fade-left", keyframes: [{ x: 0 }] }, [0, 1])).toEqual([34, 0]);
});

test("a filter travels from and to its resting look, not black", async ({ open, page }) => {
  await open(square("a"));
  const before = await page.evaluate(() => $("#a").getAttribute("style"));
  for (const [config, property, halfway] of [
    [{ to: { filter: "brightness(2)" } }, "filter", "brightness(1.5)"],
    [{ from: { filter: "contrast(50%) hue-rotate(-90deg)" } }, "filter", "contrast(0.75) hue-rotate(-45deg)"],
    [{ to: { backdropFilter: "blur(8px) saturate(3)" } }, "backdropFilter", "blur(4px) saturate(2)"],
  ]) {
    const seen = await page.evaluate(
      ([given, name]) => {
        Motion("t", "#a", { ease: "none", ...given }).progress(0.5);
        const value = css("#a", name);
        Motion.kill("t");
        return [value, $("#a").getAttribute("style")];
      },
      [config, property],
    );
    expect(seen).toEqual([halfway, before]);
  }
});
