/* global heard */
import { eventually, expectMarkup, expectOpacity, markup } from "../support/probes.js";
import { cards, gap, square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

test.use({ viewport: { width: 800, height: 600 } });

const opacities = () => $$(".box").map((element) => +css(element, "opacity"));
const scroll = (page, top) => page.evaluate((y) => scrollToY(y), top);

/** Fades `.box` in, and keeps its callbacks in `heard`. */
function reveal(page, options, config) {
  const setUp = ([settings, more]) => {
    window.heard = [];
    Motion("t", ".box", { from: { opacity: 0 }, duration: 0.05, ...more }).onInView({
      onEnter: ({ id }) => heard.push(`+${id}`),
      onLeave: ({ id }) => heard.push(`-${id}`),
      ...settings,
    });
    return frames();
  };
  return page.evaluate(setUp, [options, config]);
}

test("reveals at the threshold of its resting place, once, and leaves no trace", async ({ open, page }) => {
  await open(gap(1000) + square("a") + gap(2000));
  const before = await markup(page);
  await reveal(page, { threshold: 0.5 }, { from: { opacity: 0, y: 900 } });
  await scroll(page, 449);
  expect(await page.evaluate(() => [heard, Motion("t").isActive()])).toEqual([[], false]);
  await scroll(page, 450);
  await expectMarkup(page, before);
  for (const top of [0, 600, 0]) await scroll(page, top);
  expect(await page.evaluate(() => heard)).toEqual(["+a", "-a"]);
  await expectOpacity(page, "#a", 1);
});

test("what is six screens tall, or ends the page, still reveals", async ({ open, page }) => {
  await open(gap(1000) + square("tall", "height:3600px") + gap(1000) + square("last"));
  await reveal(page, { threshold: 1, rootMargin: "0px 0px -40%" });
  await scroll(page, 1000);
  await eventually(page, opacities, [1, 0]);
  await scroll(page, 9999);
  await eventually(page, opacities, [1, 1]);
});

test("what a jump has passed is finished, and does not hold up the stagger", async ({ open, page }) => {
  await open(gap(700) + cards(400));
  await page.evaluate(() => {
    Motion("t", ".card", { from: { opacity: 0 }, duration: 0.05, stagger: 1000 }).onInView();
  });
  await scroll(page, 700 + 200 * 50);
  await expectOpacity(page, ".card:nth-child(-n+201)", 1);
  await expectOpacity(page, ".card:nth-child(n+202)", 0);
});

test("reset chooses the edge by which leaving hides it again", async ({ open, page }) => {
  await open(gap(1000) + square("a") + gap(2000));
  for (const [options, pastTop, pastBottom] of [
    [{ once: false }, 0, 0],
    [{ reset: "top" }, 0, 1],
    [{ reset: " Bottom" }, 1, 0],
  ]) {
    await page.evaluate(() => Motion.killAll());
    await reveal(page, options);
    for (const [top, opacity] of [
      [700, 1],
      [1500, pastTop],
      [700, 1],
      [0, pastBottom],
    ]) {
      await scroll(page, top);
      await expectOpacity(page, "#a", opacity);
    }
    expect(await page.evaluate(() => heard)).toEqual(["+a", "-a", "+a", "-a"]);
  }
});

test("skipInitial leaves alone what is on screen, even short of the threshold", async ({ open, page }) => {
  await open(square("a") + gap(495) + square("b") + square("c") + gap(1000));
  await reveal(page, { skipInitial: true, once: false }, { duration: 1000 });
  expect(await page.evaluate(opacities)).toEqual([1, 1, 0]);
});

test("without each, it is in view while any of its elements is", async ({ open, page }) => {
  await open(gap(700) + square("a") + gap(300) + square("b") + gap(2000));
  await reveal(page, { each: false, once: false });
  await expectOpacity(page, ".box", 0);
  for (const [top, opacity] of [
    [200, 1],
    [900, 1],
    [1500, 0],
  ]) {
    await scroll(page, top);
    await expectOpacity(page, ".box", opacity);
  }
  expect(await page.evaluate(() => heard.toSorted())).toEqual(["+a", "+b", "-a", "-b"]);
});

const SLIDES = ["a", "b", "c"].map((id) => square(id, "flex:none;width:400px")).join("");

for (const [name, style, options, direction] of [
  ["a carousel", "overflow:auto", {}, 1],
  ["a right-to-left carousel", "overflow:auto;direction:rtl", {}, -1],
  ["a root that only scripts scroll", "overflow:hidden", { root: "#port" }, 1],
]) {
  test(`in ${name}, only the slide that shows is in view`, async ({ open, page }) => {
    await open(
      `${gap(1000)}<div id="port" style="display:flex;width:400px;${style}">${SLIDES}</div>${gap(1000)}`,
    );
    await reveal(page, options);
    expect(await page.evaluate(() => heard)).toEqual([]);
    await scroll(page, 700);
    await eventually(page, opacities, [1, 0, 0]);
    await page.evaluate((left) => $("#port").scrollTo(left, 0), 400 * direction);
    await eventually(page, opacities, [1, 1, 0]);
    expect(await page.evaluate(() => heard.toSorted())).toEqual(["+a", "+b", "-a"]);
  });
}

test("in a nested scroller, an element has to show through both windows", async ({ open, page }) => {
  const items = ["a", "b", "c"].map((id) => square(id, "height:200px")).join("");
  await open(`${gap(1000)}<div id="port" style="height:400px;overflow:auto">${items}</div>${gap(1000)}`);
  await reveal(page);
  expect(await page.evaluate(() => heard)).toEqual([]);
  await scroll(page, 550);
  await eventually(page, () => heard, ["+a"]);
  await scroll(page, 900);
  await eventually(page, opacities, [1, 1, 0]);
  await page.evaluate(() => $("#port").scrollTo(0, 100));
  await eventually(page, opacities, [1, 1, 1]);
});

test("what is fixed, sticky or held by a pin, stays in view", async ({ open, page }) => {
  const stuck = square("a", "position:fixed;top:0") + square("s", "position:sticky;top:0");
  await open(`${stuck}${gap(600)}<section style="height:600px">${square("b")}</section>${gap(2000)}`);
  await page.evaluate(() => {
    Motion("pin", "section", { to: { color: "red" } }).onScroll({ pin: true, end: "+=2000", scrub: true });
  });
  await reveal(page, { once: false });
  await scroll(page, 2500);
  await eventually(page, opacities, [1, 1, 1]);
  await scroll(page, 2900);
  await eventually(page, opacities, [1, 1, 0]);
});

test("it follows the layout: a tab that opens, and content that goes from above", async ({ open, page }) => {
  await open(`<div hidden>${square("a")}</div>${gap(2000, "above")}${square("b")}${gap(2000)}`);
  await reveal(page);
  await expectOpacity(page, ".box", 0);
  await page.evaluate(() => ($("[hidden]").hidden = false));
  await eventually(page, opacities, [1, 0]);
  await page.evaluate(() => $("#above").remove());
  await eventually(page, opacities, [1, 1]);
});

test("adaptive plays faster after a fast scroll", async ({ open, page }) => {
  await open(gap(3000) + square("a") + square("b") + gap(1000));
  const ratio = await page.evaluate(async () => {
    const [hurried, plain] = ["#a", "#b"].map((id) =>
      Motion(id, id, { from: { opacity: 0 }, duration: 1000 }).onInView({ adaptive: id === "#a" }),
    );
    await frames();
    await scrollToY(2800);
    await frames(4);
    return hurried.progress() / plain.progress();
  });
  expect(ratio).toBeCloseTo(3);
});

test("under reduced motion all shows at once, and callbacks still come", async ({ open, page }) => {
  await open(gap(1000) + square("a") + gap(2000), { reducedMotion: true });
  await reveal(page, { once: false });
  for (const top of [0, 700, 0]) {
    await scroll(page, top);
    expect(await page.evaluate(opacities)).toEqual([1]);
  }
  expect(await page.evaluate(() => heard)).toEqual(["+a", "-a"]);
});
