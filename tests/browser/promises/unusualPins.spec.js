import { eventually, expectEdge, expectRange } from "../../support/probes.js";
import { gap } from "../../support/scenery.js";
import { expect, test } from "../../support/test.js";

const pinned = (style = "height:200px") => `<div id="p" style="${style}">p</div>`;
const within = (style, html = pinned()) => `<div style="${style}">${html}</div>`;
const pageOf = (html) => gap(300) + html + gap(2000, "next");
const COLUMN = "display:flex;flex-direction:column";

const LAYOUTS = {
  "a grid row of fixed height": within("display:grid;grid-template-rows:400px", pinned("")),
  "a flex row that stretches it": within("display:flex;height:400px", pinned("")),
  "a flex row that centres it": within("display:flex;height:400px;align-items:center"),
  "a grid that centres it": within("display:grid;min-height:100vh;place-items:center"),
  "a column that centres it": within(`${COLUMN};min-height:100vh;justify-content:center`),
  "a column that it fills": within(`${COLUMN};min-height:100vh`, pinned("flex:1")),
  "two columns that it fills": within(`${COLUMN};height:500px`, within(`${COLUMN};flex:1`, pinned("flex:1"))),
  "a box that it covers": within("position:relative;height:400px", pinned("position:absolute;inset:0")),
  "a table": `<table><tr id="p"><td>a</td></tr><tr><td>b</td></tr></table>`,
  "a drawing": `<svg display="block" height="900"><rect id="p" width="50" height="50"/></svg>`,
  "display: contents": within(
    "display:contents",
    pinned("height:200px;margin-bottom:20px") + within("margin-top:50px", "x"),
  ),
};

test("a pin's room neither squeezes nor shifts it, in any layout", async ({ open, page }) => {
  await open("");
  for (const [name, html] of Object.entries(LAYOUTS)) {
    const seen = await page.evaluate(async (source) => {
      document.body.innerHTML = source;
      await scrollToY(0);
      const before = document.body.innerHTML;
      const read = () => [box("#p").top, box("#p").height, box("#next").top];
      const atRest = read();
      Motion("t", "#p", { to: { opacity: 0.5 } }).onScroll({ pin: true, scrub: true, end: "+=600" });
      await frames();
      Motion.refreshScrollTriggers();
      await frames();
      const changes = read().map((px, index) => Math.round(px - atRest[index]) + 0);
      await scrollToY(atRest[0] + 300);
      const heldAt = Math.round(box("#p").top) + 0;
      Motion.killAll();
      await frames(1);
      return { changes, heldAt, restored: document.body.innerHTML === before };
    }, pageOf(html));
    expect.soft(seen, name).toEqual({ changes: [0, 0, 600], heldAt: 0, restored: true });
  }
});

test("a breakpoint changes the layout around a pin at the page's end", async ({ open, page }) => {
  const head =
    "<style>@media (width < 800px){main{display:flex;flex-direction:column;height:800px}#p{flex:1}}</style>";
  await open(`${gap(1000)}<main>${pinned("height:800px")}</main>`, { head });
  await page.evaluate(async () => {
    Motion("t", "#p", { to: { opacity: 0 } }).onScroll({
      pin: true,
      scrub: true,
      end: () => `+=${innerWidth}`,
    });
    await frames();
    await scrollToY(1150);
  });
  await page.setViewportSize({ width: 600, height: 800 });
  await expectRange(page, "t", [1000, 1600]);
  await eventually(page, () => [scrollY, box("#p").top, box("#p").height], [1150, 0, 800]);
});

test("a pin whose end depends on the page's length does not lengthen it for ever", async ({ open, page }) => {
  await open(pageOf(within("")));
  const seen = await page.evaluate(async () => {
    const results = [];
    for (const range of [
      { end: "max" },
      { range: "page" },
      { end: () => `+=${$("#p").parentNode.offsetHeight * 3}` },
    ]) {
      const timeline = Motion("t", "#p", { to: { opacity: 0 } }).onScroll({
        pin: true,
        scrub: true,
        ...range,
      });
      await frames();
      Motion.refreshScrollTriggers();
      await frames();
      results.push([timeline.inspect().ranges[0].end, document.documentElement.scrollHeight]);
      timeline.kill();
    }
    return results;
  });
  expect(seen).toEqual([
    [1700, 2500],
    [1700, 2500],
    [900, 3100],
  ]);
});

test("a pin that grows as it is scrubbed does not scroll the page", async ({ open, page }) => {
  await open(pageOf(pinned()));
  const seen = await page.evaluate(async () => {
    Motion("t", "#p", { to: { height: 600 } }).onScroll({ pin: true, scrub: true, end: "+=400" });
    const results = [];
    for (const top of [0, 400, 500, 350]) {
      await scrollToY(top);
      await frames();
      results.push([scrollY, box("#p").height]);
    }
    Motion.killAll();
    return [...results, document.documentElement.getAttribute("style")];
  });
  expect(seen).toEqual([[0, 200], [400, 300], [500, 400], [350, 250], null]);
});

test("a pin leaves a fixed element where it is", async ({ open, page }) => {
  await open(pageOf(pinned("position:fixed;top:100px")));
  await page.evaluate(async () => {
    Motion("t", "#p", { to: { opacity: 0 } }).onScroll({ pin: true, scrub: true, end: "+=600" });
    await scrollToY(400);
  });
  await eventually(page, () => [css("#p", "opacity"), box("#p").top], ["0.5", 100]);
});

for (const style of ["scroll-behavior:smooth", "overflow-anchor:none"]) {
  test(`a link to a #target below a pin lands on it, with ${style}`, async ({ open, page }) => {
    const url = await open(pageOf(pinned() + gap(900) + gap(50, "target")), {
      head: `<style>html{${style};scroll-padding-top:40px}</style>`,
      script: `if (location.hash) {
        while (!scrollY) await frames(1);
        Motion("t", "#p", { to: { opacity: 0 } }).onScroll({ pin: true, scrub: true, end: "+=1500" });
      }`,
    });
    await page.goto("about:blank");
    await page.goto(`${url}#target`);
    await eventually(page, () => Math.round(scrollY), 2860);
    await expectEdge(page, "#target", "top", 40);
  });
}
