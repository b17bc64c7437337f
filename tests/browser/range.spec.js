import { expect, test } from "../support/test.js";

const NAMES = ["cover", "contain", "entry", "exit", "entry-crossing", "exit-crossing"];
const RANGES = [
  ...NAMES,
  ...["entry 20% cover 50%", "entry exit", "contain 25%", "entry-crossing 40px exit-crossing 75%"],
  ...["10% 90%", "20%", "20% exit", "cover -10% cover 110%", "entry 50% 80%"],
];

/** Each scroller holds a subject that is shorter than its window, one as large, and one that is larger. */
function scroller(axis, style) {
  const [along, across] = axis === "y" ? ["height", "width"] : ["width", "height"];
  const piece = (size, name = "") =>
    `<div class="${name}" style="flex:none;${along}:${size};${across}:50px"></div>`;
  const whole = style ? "400px" : `100v${along[0]}`;
  const pieces = ["100px", whole, "2000px"].map((size) => piece("2500px") + piece(size, "subject"));
  return `<div id="port" style="display:flex;flex-direction:${axis === "y" ? "column" : "row"};${style}">
    ${pieces.join("")}${piece("2500px")}</div>`;
}

/** Scrubs one number by us and one by the browser for each subject and range, and lists where they differ. */
async function compare([axis, ranges, nested]) {
  const port = nested ? $("#port") : document.documentElement;
  const pairs = $$(".subject").flatMap((subject, index) =>
    ranges.map((range) => {
      // CSS expands the shorthand, so that its defaults are the browser's too.
      const { style } = document.createElement("p");
      style.animationRange = range;
      const native = subject.animate(null, {
        timeline: new ViewTimeline({ subject, axis }),
        rangeStart: style.animationRangeStart,
        rangeEnd: style.animationRangeEnd,
        fill: "both",
      });
      const name = `${range} of subject ${index}`;
      const ours = Motion(name, { value: 0 }, { to: { value: 1 } });
      return { name, native, ours: ours.onScroll({ target: subject, range, axis, scrub: true }) };
    }),
  );
  await Promise.all(pairs.map(({ native }) => native.ready));
  const differences = [];
  const midway = new Set();
  // Off the round numbers, where a range of no length could be on either side.
  for (let position = 1507; position < 10_500; position += 149) {
    port[axis === "y" ? "scrollTop" : "scrollLeft"] = position;
    await frames(1);
    for (const { name, native, ours } of pairs) {
      const [expected, got] = [native.effect.getComputedTiming().progress, ours.progress()];
      if (!(Math.abs(expected - got) < 0.005))
        differences.push(`${name} at ${position}: ${got}, not ${expected}`);
      if (expected % 1) midway.add(name);
    }
  }
  return { differences, midway: midway.size };
}

const BOX = "overflow:auto;width:400px;height:400px;margin:30px;border:7px solid;scrollbar-width:none;";

// Chromium's ViewTimeline counts from the left in a right-to-left scroller, so it is no reference there.
for (const [where, axis, style] of [
  ["the page", "y", ""],
  ["the page", "x", ""],
  ["a scroller with scroll-padding", "y", `${BOX}scroll-padding:40px 0 10%`],
  ["a scroller with scroll-padding", "x", `${BOX}scroll-padding:0 50px 0 20px`],
]) {
  test(`ranges agree with ViewTimeline along ${axis} in ${where} @chromium`, async ({ open, page }) => {
    await open(scroller(axis, style));
    const { differences, midway } = await page.evaluate(compare, [axis, RANGES, !!style]);
    expect(differences).toEqual([]);
    expect(midway).toBeGreaterThan(RANGES.length * 2.5);
  });
}
