/* global progressIndicator, steps */
import { eventually } from "../../support/probes.js";
import { gap } from "../../support/scenery.js";
import { test, expect, scrollPage } from "./stage.js";

// It scrolls by 4000 px, and the article is read from 1000 to 2000.
const PAGE = `<div style="position:fixed;width:1000px">
    <div id="bar" role="progressbar" style="height:4px"></div><div id="rtl" dir="rtl" style="height:4px"></div>
    <div id="column" style="height:100px"></div>
    <div id="ring" style="width:48px;height:48px"></div><svg><path d="M0 0H200" stroke="red"/></svg>
    <div id="own"><i>1</i><i>2</i><i>3</i></div><div id="made"></div>
  </div>${gap(1000)}${gap(1800, "article")}${gap(2000)}`;

const expectBar = (page, width) => eventually(page, () => Math.round(box("#bar").width), width);

for (const reducedMotion of [false, true]) {
  test(`bars, rings and dots follow the page${reducedMotion ? " under reduced motion" : ""}`, async ({
    page,
    stage,
  }) => {
    await stage(PAGE, { reducedMotion });
    await page.evaluate(() => {
      progressIndicator("bars", "#bar, #rtl");
      progressIndicator("column", "#column", { axis: "y" });
      progressIndicator("rings", "#ring, path", { type: "ring" });
      progressIndicator("own", "#own", { type: "dots" });
      progressIndicator("made", "#made", { type: "dots", count: 5 });
    });
    await expectBar(page, 0);
    await scrollPage(page, 1000);
    await eventually(
      page,
      () => ({
        bar: [box("#bar").left, box("#bar").right, $("#bar").ariaValueNow],
        rtl: [box("#rtl").left, box("#rtl").right],
        column: box("#column").height,
        rings: $$("[pathLength='100']").map((shape) => parseFloat(css(shape, "strokeDashoffset"))),
        own: $$("#own i").map((dot) => +css(dot, "opacity")),
        made: $$("#made *").map((dot) => box(dot).width > 0 && dot.hasAttribute("aria-current")),
      }),
      {
        bar: [0, 250, "25"],
        rtl: [750, 1000],
        column: 25,
        rings: [75, 75],
        own: [0.35, 1, 0.35],
        made: [false, true, false, false, false],
      },
    );
    await scrollPage(page, 4000);
    await expectBar(page, 1000);
  });
}

test("it follows a section", async ({ page, stage }) => {
  await stage(PAGE);
  await page.evaluate(() => void progressIndicator("p", "#bar", { section: "#article" }));
  await scrollPage(page, 1600);
  await expectBar(page, 600);
});

test("it mirrors a timeline, also one that is made later, and another scene", async ({ page, stage }) => {
  await stage(`${PAGE}<div id="story"><p>1</p><p>2</p><p>3</p></div>${gap(1000)}`);
  await page.evaluate(async () => {
    progressIndicator("p", "#bar", { timeline: "lead" });
    await frames();
    Motion("lead", "#article", { to: { x: 10 } }).progress(0.3);
  });
  await expectBar(page, 300);
  await page.evaluate(() => {
    Motion.kill("lead");
    steps("lead", "#story", { snap: false }).goTo(1);
  });
  await expectBar(page, 500);
  expect(await page.evaluate(() => Motion.getNames())).toEqual(["p", "lead"]);
});
