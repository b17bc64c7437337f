import fc from "fast-check";
import { expect, test } from "../support/test.js";

const pick = fc.constantFrom;
const offset = pick("", "", "+=40", "-=25", "+=10%");
const term = (...anchors) =>
  fc
    .tuple(pick("top", "center", "bottom", ...anchors), offset)
    .map((parts) => parts.join(""))
    // ScrollTrigger reads the second percentage of "25%+=10%" as px.
    .filter((text) => !/%.*%/.test(text));
const pair = fc.tuple(term("25%", "30px"), term("80%", "120px")).map((parts) => parts.join(" "));
const clamped = pair.map((position) => `clamp(${position})`);

const pages = fc.record({
  inPane: fc.boolean(),
  lead: fc.nat(1500),
  height: fc.integer({ min: 20, max: 1400 }),
  pin: pick("none", "above", "around", "itself"),
  pinLength: fc.integer({ min: 100, max: 1200 }),
  start: fc.oneof(pair, pair, clamped, fc.nat(1500), pick("top")),
  end: fc.oneof(pair, pair, clamped, pick("+=450", "+=150%", "+=100 center", "max", 4000)),
  stops: fc.array(fc.nat(5000), { minLength: 2, maxLength: 4 }),
  resizeTo: fc.integer({ min: 300, max: 700 }),
});

/** Runs in the page. Builds it, follows `#subject` with one library, and reads ranges and progress. */
async function observe([library, { inPane, lead, height, pin, pinLength, start, end, stops, resizeTo }]) {
  const { ScrollTrigger } = await import("gsap/ScrollTrigger");
  gsap.registerPlugin(ScrollTrigger);
  const subject = `<div style="height:900px"></div><div id="subject" style="height:${height}px"></div>`;
  const content = `<div><div id="lead" style="height:${lead}px"></div>
    <div id="above" style="height:300px"></div><div id="around">${subject}</div><div style="height:2000px"></div></div>`;
  // ScrollTrigger takes a pane's border off its maximum scroll, which the browser does not.
  const border = /max|clamp/.test([start, end]) ? 0 : 7;
  document.body.innerHTML = inPane
    ? `<div id="pane" style="height:500px;overflow:auto;border-top:${border}px solid">${content}</div>`
    : content;
  const scroller = inPane ? $("#pane") : window;
  scroller.scrollTo(0, 0);

  const pinned = { above: "#above", around: "#around", itself: "#subject" }[pin];
  const pinning = { trigger: pinned, pin: true, start: "top 13px", end: `+=${pinLength}` };
  const following = { trigger: "#subject", start, end };
  let read;
  if (library === "cuelight") {
    // The other way round, which only Cuelight may do.
    const timeline = Motion("subject", { value: 0 }, { to: { value: 1 } }).onScroll({
      ...following,
      scrub: true,
    });
    if (pinned) Motion("pin", { value: 0 }, { to: { value: 1 } }).onScroll(pinning);
    read = () => ({ ...timeline.inspect().ranges[0], progress: timeline.progress() });
  } else {
    if (pinned) ScrollTrigger.create({ ...pinning, scroller });
    const trigger = ScrollTrigger.create({
      ...following,
      scroller,
      pinnedContainer: pin === "around" ? pinned : undefined,
    });
    read = () => trigger;
  }
  const refresh = library === "cuelight" ? Motion.refreshScrollTriggers : ScrollTrigger.refresh;

  const readings = [];
  for (const resized of [false, true]) {
    if (resized) $(inPane ? "#pane" : "#lead").style.height = `${resizeTo}px`;
    refresh();
    await frames(2);
    for (const top of resized ? [...stops].reverse() : stops) {
      scroller.scrollTo(0, top);
      await frames(1);
      const { start: from, end: to, progress } = read();
      readings.push({ from, to, progress, at: inPane ? scroller.scrollTop : scrollY });
    }
  }
  Motion.killAll();
  ScrollTrigger.killAll();
  return readings;
}

test("the position index agrees with ScrollTrigger within 1 px and 0.005 of progress", async ({
  open,
  page,
}) => {
  const numRuns = Number(process.env.PAGES ?? 40);
  test.setTimeout(numRuns * 6000);
  await open("", { head: "<style>*{overflow-anchor:none}</style>" });
  await fc.assert(
    fc.asyncProperty(pages, async (layout) => {
      const reference = await page.evaluate(observe, ["ScrollTrigger", layout]);
      const ours = await page.evaluate(observe, ["cuelight", layout]);
      ours.forEach(({ from, to, progress, at }, index) => {
        const expected = reference[index];
        const both = JSON.stringify([ours[index], expected]);
        expect(Math.abs(at - expected.at), both).toBeLessThanOrEqual(1);
        expect(Math.abs(from - expected.from), both).toBeLessThanOrEqual(1);
        expect(Math.abs(to - expected.to), both).toBeLessThanOrEqual(1);
        // On the very px of a range with no length, either side is right.
        if (to - from > 1 || Math.abs(at - from) > 1)
          expect(Math.abs(progress - expected.progress), both).toBeLessThanOrEqual(0.005);
      });
    }),
    { seed: 1, numRuns, includeErrorInReport: true, endOnFailure: Boolean(process.env.PAGES) },
  );
});
