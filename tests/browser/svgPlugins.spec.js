import { expectMarkup, markup } from "../support/probes.js";
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const PAGE = `${square("box", "position:absolute;left:0;top:400px")}
  <svg width="400" height="400" style="display:block" fill="none">
    <path id="line" d="M0 10H200" stroke="black" stroke-linecap="round" />
    <path id="shape" d="M0 100h50v50h-50z" />
    <polygon id="polygon" points="0,200 50,200 50,250" />
    <path id="route" d="M100 300L200 400" />
    <rect id="dot" x="5" y="5" width="10" height="10" transform="translate(3 4)" />
  </svg>`;

const script = `import { DrawSVGPlugin } from "gsap/DrawSVGPlugin";
  import { MorphSVGPlugin } from "gsap/MorphSVGPlugin";
  import { MotionPathPlugin } from "gsap/MotionPathPlugin";
  gsap.registerPlugin(DrawSVGPlugin, MorphSVGPlugin, MotionPathPlugin);`;

const drawn = () => Math.round(parseFloat(css("#line", "strokeDasharray")));
const width = (target) => Math.round($(target).getBBox().width);
const middle = (target) =>
  [box(target).left + box(target).width / 2, box(target).top + box(target).height / 2].map(Math.round);

const WIDE = "M0 100h150v50h-150z";
const ALONG = { path: "#route", align: "#route", alignOrigin: [0.5, 0.5], autoRotate: true };

/** What is animated and how; how to see it; and what is seen a quarter and three quarters of the way. */
const CASES = {
  "drawSVG in": ["#line", { from: { drawSVG: 0 } }, drawn, [50, 150]],
  "drawSVG out": ["#line", { to: { drawSVG: "0%" } }, drawn, [150, 50]],
  "drawSVG in keyframes": [
    "#line",
    { keyframes: [{ drawSVG: 0 }, { drawSVG: "100%" }, { drawSVG: "50%" }] },
    drawn,
    [100, 150],
  ],
  "morphSVG to a path": ["#shape", { to: { morphSVG: WIDE } }, width, [75, 125]],
  "morphSVG from a path": ["#shape", { from: { morphSVG: WIDE } }, width, [125, 75]],
  "morphSVG of a polygon": ["#polygon", { to: { morphSVG: "0,200 150,200 150,250" } }, width, [75, 125]],
  "motionPath of an SVG element": [
    "#dot",
    { to: { motionPath: ALONG } },
    middle,
    [
      [125, 325],
      [175, 375],
    ],
  ],
  "motionPath of an HTML element": [
    "#box",
    { to: { motionPath: ALONG } },
    middle,
    [
      [125, 325],
      [175, 375],
    ],
  ],
};

for (const [name, [target, config, look, expected]] of Object.entries(CASES)) {
  test(`${name} works once registered, twice over, and leaves no trace`, async ({ open, page }) => {
    await open(PAGE, { script });
    const before = await markup(page);
    for (let round = 0; round < 2; round++) {
      await page.evaluate(([one, how]) => void Motion("t", one, { ...how, ease: "none" }), [target, config]);
      const seen = [];
      for (const progress of [0.25, 1, 0, 0.75]) {
        await page.evaluate((at) => void Motion("t").progress(at), progress);
        if (progress % 1) seen.push(await page.evaluate(look, target));
      }
      expect(seen).toEqual(expected);
      await page.evaluate(() => Motion.kill("t"));
      await expectMarkup(page, before);
    }
  });
}

test("a line that has been drawn in is the app's again", async ({ open, page }) => {
  await open(PAGE, { script });
  const before = await markup(page);
  await page.evaluate(
    () => Motion("t", "#line", { from: { drawSVG: 0 }, duration: 0.05 }).onInView().finished,
  );
  await expectMarkup(page, before);
});

test("without its plug-in, the error says how to register it", async ({ open, page }) => {
  await open(PAGE);
  const before = await markup(page);
  const errors = await page.evaluate(() =>
    [{ from: { drawSVG: 0 } }, { keyframes: [{ morphSVG: "#line" }] }, { to: { motionPath: "#route" } }].map(
      (config) => {
        try {
          Motion("t", "#shape", config);
        } catch (error) {
          return `${error.code}: ${error.message}`;
        }
      },
    ),
  );
  expect(errors).toEqual(
    ["DrawSVGPlugin", "MorphSVGPlugin", "MotionPathPlugin"].map((plugin) =>
      expect.stringMatching(`^missing-plugin: .*gsap.registerPlugin\\(${plugin}\\), from "gsap/${plugin}"`),
    ),
  );
  expect(await markup(page)).toBe(before);
});
