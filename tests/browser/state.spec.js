import { eventually, expectMarkup, expectOpacity, markup } from "../support/probes.js";
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

/** How far each `.box` has been nudged. */
const shifts = () => $$(".box").map((element) => new DOMMatrix(css(element, "transform")).e);

/** Nudges `.box` by 20 px, and gives the shifts before any frame has passed. */
async function nudge(page, trigger, options, duration = 0.05) {
  const setUp = ([method, settings, time]) => {
    const timeline = Motion("t", ".box", { to: { x: 20 }, duration: time, ease: "none" });
    timeline[method](settings).progress();
    return $$(".box").map((element) => new DOMMatrix(css(element, "transform")).e);
  };
  return page.evaluate(setUp, [trigger, options, duration]);
}

test("onFocus holds while the focus is within, and lets go of a removed field", async ({ open, page }) => {
  await open(`<p class="box"><input id="a"><input id="b"></p><p class="box"><input id="c"></p>`);
  await page.focus("#a");
  expect(await nudge(page, "onFocus")).toEqual([20, 0]);
  const moved = await page.evaluate(async () => {
    $("#b").focus();
    await frames(3);
    return Motion("t").reversed();
  });
  expect(moved).toBe(false);
  await page.keyboard.press("Tab");
  await eventually(page, shifts, [0, 20]);
  await page.evaluate(() => $("#c").remove());
  await eventually(page, shifts, [0, 0]);
});

test("onCheck follows the state at load, a sibling radio and a form reset", async ({ open, page }) => {
  await open(`<form>
    <input type="radio" name="r" id="a" checked><input type="radio" name="r" id="b"><input type="checkbox" id="c">
    <button type="reset">Reset</button>${square("x")}${square("y")}${square("z")}</form>`);
  expect(await nudge(page, "onCheck", { target: "input", each: true })).toEqual([20, 0, 0]);
  await page.check("#b");
  await page.check("#c");
  await eventually(page, shifts, [0, 20, 20]);
  await page.click("button");
  await eventually(page, shifts, [20, 0, 0]);
});

test("onCheck finds the input of a label or a container, also in a shadow root", async ({ open, page }) => {
  await open(`<input type="checkbox" id="a"><label class="box" for="a" style="display:block">a</label>
    <p class="box"><input type="checkbox" id="b"></p>
    <button onclick="a.checked = b.checked = true">All</button><div id="host"></div>`);
  await nudge(page, "onCheck");
  await page.click("button");
  await eventually(page, shifts, [20, 20]);
  await page.evaluate(() => {
    const input = Object.assign(document.createElement("input"), { type: "checkbox", id: "inner" });
    $("#host").attachShadow({ mode: "open" }).append(input);
    Motion("shadow", "#host", { to: { opacity: 0.5 }, duration: 0.05 }).onCheck({ target: input });
  });
  await page.focus("#inner");
  await page.keyboard.press("Space");
  await expectOpacity(page, "#host", 0.5);
});

test("onCheck warns when it has no input", async ({ open, page, logs }) => {
  await open(square("a"));
  await nudge(page, "onCheck");
  await expect.poll(() => logs.warnings.join()).toContain("no checkbox or radio");
});

test("onState follows classes, attributes, neighbours and pseudo-classes", async ({ open, page }) => {
  await open(`<details open><summary>s</summary><button></button>${square("a")}</details>`);
  for (const [matches, change] of [
    [".open", () => void $("#a").classList.toggle("open")],
    ["[ Data-State = '' ]", () => void $("#a").toggleAttribute("data-state")],
    ["[aria-expanded] + *", () => void $("button").toggleAttribute("aria-expanded")],
    [":disabled + .box", () => void $("button").toggleAttribute("disabled")],
    [":has(i)", () => ($("i") ? $("i").remove() : $("#a").append(document.createElement("i")))],
  ]) {
    await page.evaluate(() => Motion.killAll());
    expect(await nudge(page, "onState", { matches }), matches).toEqual([0]);
    await page.evaluate(change);
    await eventually(page, shifts, [20]);
    await page.evaluate(change);
    await eventually(page, shifts, [0]);
  }
});

test("a state is taken at load without travelling, and turns round from where it is", async ({
  open,
  page,
}) => {
  await open(`<div class="box open">a</div>`);
  const before = await markup(page);
  expect(await nudge(page, "onState", { matches: ".open" }, 1000)).toEqual([20]);
  const turns = await page.evaluate(async () => {
    const toggle = async () => {
      $(".box").classList.toggle("open");
      await Promise.resolve();
      return [Motion("t").reversed(), Motion("t").isActive(), Math.round(box(".box").left)];
    };
    const closing = await toggle();
    Motion("t").progress(0.5);
    return [closing, await toggle()];
  });
  expect(turns).toEqual([
    [true, true, 20],
    [false, true, 10],
  ]);
  await page.evaluate(() => Motion.kill("t"));
  await page.evaluate(() => [$(".box").classList.toggle("open"), $(".box").classList.toggle("open")]);
  await expectMarkup(page, before);
});

for (const [name, style, config] of [
  ['to "auto"', "height:0", { to: { height: "auto" } }],
  ["from 0", "", { from: { height: 0 } }],
  ['from 0 to "auto"', "", { from: { height: 0 }, to: { height: "auto" } }],
]) {
  test(`a height ${name} follows content that changes, open or closed`, async ({ open, page }) => {
    await open(`<div id="panel" style="overflow:hidden;${style}">${square("a")}</div>`);
    const heights = await page.evaluate(async (values) => {
      const timeline = Motion("t", "#panel", { ...values, duration: 1000, ease: "none" });
      timeline.onState({ matches: ".open" }).progress();
      const seen = [];
      const note = () => seen.push(Math.round(box("#panel").height));
      for (const [content, goal] of [
        [200, 1],
        [400, 0],
        [600, 1],
      ]) {
        $("#a").style.height = `${content}px`;
        note();
        $("#panel").classList.toggle("open");
        await Promise.resolve();
        timeline.progress(0.5);
        note();
        timeline.progress(goal).pause();
      }
      return seen;
    }, config);
    expect(heights).toEqual([0, 100, 400, 200, 0, 300]);
  });
}

test("under reduced motion a state jumps between its ends", async ({ open, page }) => {
  await open(square("a"), { reducedMotion: true });
  expect(await nudge(page, "onState", { matches: ".open" }, 1000)).toEqual([0]);
  await page.evaluate(() => $("#a").classList.add("open"));
  await eventually(page, shifts, [20]);
});
