import { eventually, expectEdge, expectOpacity } from "../support/probes.js";
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const BOXES = `<div style="padding-top:100px">${square("a")}${square("b")}</div>`;
const lefts = () => $$(".box").map((element) => box(element).left);
const away = (page) => page.mouse.move(900, 700);

function nudge(page, trigger, options, duration = 0.05) {
  const setUp = ([method, settings, time]) =>
    void Motion("t", ".box", { to: { x: 20 }, duration: time, ease: "none" })[method](settings);
  return page.evaluate(setUp, [trigger, options, duration]);
}

test("hover moves each element by itself, and leaves no style behind", async ({ open, page }) => {
  await open(BOXES);
  await nudge(page, "onHover");
  await page.hover("#a");
  await eventually(page, lefts, [20, 0]);
  await page.hover("#b");
  await eventually(page, lefts, [0, 20]);
  await away(page);
  await eventually(page, () => $$(".box").map((element) => element.style.transform), ["", ""]);
});

for (const [onLeave, left] of [
  ["none", 20],
  ["pause", 20],
  [" Stop ", 0],
]) {
  test(`hover with onLeave "${onLeave}"`, async ({ open, page }) => {
    await open(BOXES);
    await nudge(page, "onHover", { onLeave });
    await page.hover("#a");
    await eventually(page, lefts, [20, 0]);
    await page.hover("#b");
    await eventually(page, lefts, [left, 20]);
  });
}

test("leaveDelay holds the hover", async ({ open, page }) => {
  await open(BOXES);
  await nudge(page, "onHover", { leaveDelay: 1000 });
  await page.hover("#a");
  await page.hover("#b");
  await eventually(page, lefts, [20, 20]);
  await page.evaluate(() => frames(10));
  expect(await page.evaluate(lefts)).toEqual([20, 20]);
});

test("keyboard focus hovers, and the focus of a click does not", async ({ open, page }) => {
  await open(
    `<p style="height:50px"></p><button class="box" style="display:block;width:200px">a</button><input>`,
  );
  await nudge(page, "onHover");
  await page.keyboard.press("Tab");
  await eventually(page, lefts, [20]);
  await page.keyboard.press("Tab");
  await eventually(page, lefts, [0]);
  await page.click("button", { position: { x: 100, y: 5 } });
  await away(page);
  await eventually(page, lefts, [0]);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });
  test("a tap leaves no hover stuck, and a mouse still hovers @chromium", async ({ open, page }) => {
    await open(BOXES);
    await nudge(page, "onHover");
    await page.tap("#a");
    await page.hover("#b");
    await eventually(page, lefts, [0, 20]);
    await page.tap("#a");
    await page.evaluate(() => frames(10));
    expect((await page.evaluate(lefts))[0]).toBe(0);
  });
});

test("with each and a target, a card drives what is inside it", async ({ open, page }) => {
  const card = (id) => `<div class="card" id="${id}" style="padding:30px 0">${square(`${id}-image`)}</div>`;
  await open(`<p style="height:50px"></p>${card("one")}${card("two")}`);
  await nudge(page, "onHover", { target: ".card", each: true });
  await page.hover("#two");
  await eventually(page, lefts, [0, 20]);
});

test("with each and a target elsewhere, they pair by order", async ({ open, page }) => {
  await open(`${BOXES}<button>1</button><button id="second">2</button>`);
  await nudge(page, "onClick", { target: "button", each: true });
  await page.click("#second");
  await eventually(page, lefts, [0, 20]);
});

test("a click turns it round, and the second target only closes", async ({ open, page }) => {
  await open(`${BOXES}<a id="open" href="#went">open</a><button id="close">close</button>`);
  await nudge(page, "onClick", { target: "#open", secondTarget: "#close", preventDefault: true });
  for (const [control, left] of [
    ["#close", 0],
    ["#open", 20],
    ["#open", 0],
    ["#open", 20],
    ["#close", 0],
  ]) {
    await page.click(control);
    await eventually(page, lefts, [left, left]);
  }
  expect(page.url()).not.toContain("#went");
});

test('toggle "restart" starts again on every click', async ({ open, page }) => {
  await open(BOXES);
  await nudge(page, "onClick", { toggle: "restart" }, 1000);
  await page.evaluate(() => Motion("t").progress(1));
  await page.click("#a");
  await expectEdge(page, "#a", "left", 0);
  expect(await page.evaluate(() => [Motion("t").isActive(), Motion("t").reversed()])).toEqual([true, false]);
});

test("Enter and Space click an element that is not a button", async ({ open, page }) => {
  await open(`<div class="box" role="button" tabindex="0">a</div>`);
  await nudge(page, "onClick");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await eventually(page, lefts, [20]);
  await page.keyboard.press("Space");
  await eventually(page, lefts, [0]);
});

test("chained triggers work one timeline", async ({ open, page }) => {
  await open(BOXES);
  await page.evaluate(
    () =>
      void Motion("t", ".box", { to: { x: 20 }, duration: 0.05 })
        .onPageLoad()
        .onClick(),
  );
  await eventually(page, lefts, [20, 20]);
  await page.click("#b");
  await eventually(page, lefts, [20, 0]);
});

test("a user's own trigger gets a chain method, the common options and its teardown", async ({
  open,
  page,
}) => {
  await open(BOXES);
  await page.evaluate(async () => {
    const onSignal = cuelight.defineTrigger({
      name: "onSignal",
      options: { type: cuelight.check.string },
      attach({ elements, player, scope }, { type }) {
        for (const element of elements) scope.listen(element, type, () => player.play());
        return () => (window.undone = (window.undone ?? 0) + 1);
      },
    });
    const ready = new Promise((resolve) => (window.allow = resolve));
    Motion.use(onSignal)("t", ".box", { from: { opacity: 0 }, duration: 0 }).onSignal({
      type: "go",
      waitFor: ready,
    });
    await frames();
    $("#b").dispatchEvent(new Event("go"));
    window.allow();
    await frames();
    $("#a").dispatchEvent(new Event("go"));
  });
  await expectOpacity(page, "#a", 1);
  await expectOpacity(page, "#b", 0);
  expect(await page.evaluate(() => (Motion.killAll(), window.undone))).toBe(2);
});

test("with each and several steps, a card that lacks a step plays the rest", async ({ open, page }) => {
  await open(`<div class="card"><h2>title</h2>${square("a")}</div><div class="card">${square("b")}</div>`);
  const titles = await page.evaluate(async () => {
    let completed = 0;
    await Motion("t", [
      { target: "h2", to: { x: 5 }, duration: 0.02, onComplete: () => completed++ },
      { target: ".box", to: { x: 20 }, duration: 0.02 },
    ]).onPageLoad({ target: ".card", each: true }).finished;
    return completed;
  });
  expect([titles, await page.evaluate(lefts)]).toEqual([1, [20, 20]]);
});

test("a key that the app turns into a click toggles once", async ({ open, page }) => {
  await open(`<div id="root"><div id="a" role="button" tabindex="0">a</div></div>`);
  await page.evaluate(() => {
    Motion("a", "#a", { to: { x: 50 }, duration: 0.05 }).onClick();
    $("#root").onkeydown = ({ target }) => target.click();
  });
  await page.press("#a", "Enter");
  await expectEdge(page, "#a", "left", 50);
  await page.click("#a");
  await expectEdge(page, "#a", "left", 0);
});
