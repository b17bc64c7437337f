import { eventually, expectOpacity } from "../support/probes.js";
import { gap, square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const BOXES = square("a") + square("b") + square("c");

test("plays at a progress and reverses on the way back; the name may come later", async ({ open, page }) => {
  await open(BOXES);
  await page.evaluate(() => {
    Motion("b", "#b", { from: { opacity: 0 }, duration: 0.05 }).onTimeline("a", { at: 0.7 });
    Motion("c", "#c", { from: { opacity: 0 }, duration: 0.05 }).onTimeline("b");
    return frames();
  });
  await page.evaluate(() => {
    Motion("a", "#a", { to: { x: 100 }, duration: 3 }).progress(0.69);
    return frames(6);
  });
  await expectOpacity(page, "#b, #c", 0);
  await page.evaluate(() => void Motion("a").progress(0.7));
  await expectOpacity(page, "#b, #c", 1);
  await page.evaluate(() => void Motion("a").progress(0.2));
  await expectOpacity(page, "#b, #c", 0);
});

test("scrub mirrors a scrolled timeline within the frame", async ({ open, page }) => {
  await open(BOXES + gap(3000));
  const lefts = await page.evaluate(async () => {
    Motion("b", "#b", { to: { x: 200 }, duration: 7 }).onTimeline("a", { scrub: true });
    Motion("a", "#a", { to: { x: 100 } }).onScroll({ start: 0, end: 1000, scrub: true });
    await frames();
    const seen = [];
    for (const top of [250, 1200, 0]) {
      scrollTo(0, top);
      await new Promise((heard) =>
        addEventListener("scroll", () => requestAnimationFrame(heard), { once: true }),
      );
      seen.push(box("#b").left);
    }
    return seen;
  });
  expect(lefts).toEqual([50, 200, 0]);
});

test("a cycle is refused at the call, and the others go on", async ({ open, page }) => {
  await open(BOXES);
  const errors = await page.evaluate(() => {
    const fade = (name, leader) => {
      try {
        Motion(name, `#${name}`, { from: { opacity: 0 } }).onTimeline(leader);
      } catch ({ code, message }) {
        return [code, message.match(/\w( → \w)+/)[0]];
      }
    };
    return [fade("a", "a"), fade("a", "b"), fade("b", "c"), fade("c", "a"), Motion.getNames()];
  });
  expect(errors).toEqual([
    ["timeline-cycle", "a → a"],
    undefined,
    undefined,
    ["timeline-cycle", "c → a → b → c"],
    ["a", "b"],
  ]);
});

test("an entrance shows when its leader is killed, switched off or never comes", async ({
  open,
  page,
  logs,
}) => {
  await open(BOXES + square("d"));
  await page.evaluate(() => {
    Motion("killed", "#a", { to: { x: 9 } });
    Motion("off", "#a", { to: { y: 9 }, media: "(width < 1px)" }).onPageLoad();
    for (const [id, leader] of Object.entries({ b: "killed", c: "off", d: "typo" }))
      Motion(id, `#${id}`, { from: { opacity: 0 } }).onTimeline(leader);
  });
  await expectOpacity(page, "#c", 1);
  await expectOpacity(page, "#b", 0);
  await page.evaluate(() => Motion.kill("killed"));
  await expectOpacity(page, "#b, #d", 1);
  await expect.poll(() => logs.warnings.join()).toContain('no timeline "typo"');
});

/** `#b` follows a reveal far below, and `#c` a click; both are defined before what they follow. */
function followBoth() {
  Motion("b", "#b", { from: { opacity: 0 } }).onTimeline("reveal");
  Motion("c", "#c", { from: { opacity: 0 }, duration: 0.05 }).onTimeline("menu");
  Motion("reveal", "#far", { from: { opacity: 0 } }).onInView();
  Motion("menu", "#a", { to: { x: 9 }, duration: 0.05 }).onClick();
  return frames();
}
const followers = () => ["#b", "#c"].map((id) => +css(id, "opacity"));

test("print shows what follows a reveal, and not what follows a toggle", async ({ open, page }) => {
  await open(BOXES + gap(3000) + square("far"));
  await page.evaluate(followBoth);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await page.evaluate(followers)).toEqual([1, 0]);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await eventually(page, followers, [0, 0]);
});

test("so does reduced motion, and the toggle still works", async ({ open, page }) => {
  await open(BOXES + gap(3000) + square("far"), { reducedMotion: true });
  await page.evaluate(followBoth);
  await eventually(page, followers, [1, 0]);
  await page.click("#a");
  await eventually(page, followers, [1, 1]);
  await page.click("#a");
  await eventually(page, followers, [1, 0]);
});

test("each instance of a component follows its own timeline", async ({ open, page }) => {
  await open(`<div id="one"><p>a</p><b>b</b></div><div id="two"><p>a</p><b>b</b></div>`);
  await page.evaluate(() => {
    const setUp = () => {
      Motion("lead", "p", { to: { x: 9 }, duration: 0.05 }).onClick();
      Motion("follow", "b", { from: { opacity: 0 }, duration: 0.05 }).onTimeline("lead");
    };
    for (const root of ["#one", "#two"]) Motion.context(setUp, root);
  });
  await page.click("#one p");
  await eventually(page, () => $$("b").map((element) => +css(element, "opacity")), [1, 0]);
});
