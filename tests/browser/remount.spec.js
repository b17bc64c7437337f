// A breakpoint or a setting puts a timeline on the page anew. The visitor must not notice.
import { eventually, expectEdge, expectOpacity } from "../support/probes.js";
import { gap, square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const PHONE = { width: 400, height: 800 };

/** Narrows the window, and waits until `#witness` shows that timelines have followed. */
async function narrow(page) {
  await page.evaluate(() => {
    Motion("witness", "#witness", { from: { opacity: 0 }, media: "(max-width: 500px)" });
    return frames();
  });
  await page.setViewportSize(PHONE);
  await expectOpacity(page, "#witness", 0);
  await page.evaluate(() => new Promise(setTimeout).then(() => frames(3)));
}

test("banners that were sent away stay away, until they are set up again", async ({ open, page }) => {
  const ids = ["onPageLoad", "onTimeout", "onInView"];
  await open(`${ids.map((id) => square(id)).join("")}<p id="witness"></p>`);
  const setUp = (names) => {
    const config = { from: { opacity: 0 }, duration: 0, responsive: { md: { from: { y: 40 } } } };
    for (const name of names) Motion(name, `#${name}`, config)[name]();
  };
  await page.evaluate(setUp, ids);
  await expectOpacity(page, ".box", 1);
  await page.evaluate((names) => names.forEach((name) => Motion(name).reverse()), ids);
  await expectOpacity(page, ".box", 0);
  await narrow(page);
  await expectOpacity(page, ".box", 0);
  await page.evaluate(setUp, ids);
  await expectOpacity(page, ".box", 1);
});

test("progress survives another duration, and a scrub that is over stays so", async ({ open, page }) => {
  await open(`${gap(2000)}${square("a")}${square("b")}${gap(2000)}<p id="witness"></p>`);
  await page.evaluate(async () => {
    const config = { from: { opacity: 0 }, ease: "none", duration: 1, responsive: { md: { duration: 4 } } };
    Motion("a", "#a", config).progress(0.5);
    Motion("b", "#b", config).onScroll({ scrub: true, once: true, end: "top center" });
    await scrollToY(2000);
    await scrollToY(1450);
  });
  await narrow(page);
  expect(await page.evaluate(() => ["#a", "#b"].map((id) => +css(id, "opacity")))).toEqual([0.5, 1]);
});

test("onCheck follows a switch whose handler changes a setting", async ({ open, page }) => {
  await open(`<input type="checkbox" checked>${square("knob")}`);
  await page.evaluate(() => {
    Motion("knob", "#knob", { to: { x: 24 }, duration: 0.05 }).onCheck({ target: "input" });
    $("input").onchange = () => Motion.configure({ reducedMotion: "never" });
  });
  await expectEdge(page, "#knob", "left", 24);
  await page.click("input");
  await expectEdge(page, "#knob", "left", 0);
});

test("followers rest where their toggle is off, and follow where it is on", async ({ open, page }) => {
  await open(`<button>Menu</button>${square("menu")}${square("main")}${square("shade", "opacity:0")}`);
  await page.evaluate(() => {
    const [media, duration] = ["(max-width: 500px)", 0.05];
    Motion("menu", "#menu", { from: { xPercent: -100 }, duration, media }).onClick({ target: "button" });
    Motion("push", "#main", { to: { x: 250 }, duration }).onTimeline("menu", { at: 0 });
    Motion("shade", "#shade", { to: { opacity: 1 }, duration }).onTimeline("menu", { at: 0 });
    return frames(3);
  });
  const expectFollowers = (looks) =>
    eventually(page, () => [box("#main").left, +css("#shade", "opacity")], looks);
  await expectFollowers([0, 0]);
  await page.setViewportSize(PHONE);
  await expectEdge(page, "#menu", "left", -100);
  await page.click("button");
  await expectFollowers([250, 1]);
  await page.setViewportSize({ width: 900, height: 400 });
  await expectFollowers([0, 0]);
});
