import { expectAccessible } from "../support/accessibility.js";
import { eventually, expectEdge, expectMarkup, markup } from "../support/probes.js";
import { gap, square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const script = `import { inspect } from "cuelight/devtools"; window.inspect = inspect;`;

const rowOf = (page, name) =>
  page.locator("li", { has: page.getByLabel(`Highlight ${name}`, { exact: true }) });

/** Waits until the overlay's marks of one kind have these values for an edge. */
const expectMarks = (page, kind, edge, values) =>
  eventually(
    page,
    ([name, side]) =>
      [...$("cuelight-inspector").shadowRoot.querySelectorAll(`.overlay .${name}`)].map((mark) =>
        Math.round(box(mark)[side]),
      ),
    values,
    [kind, edge],
  );

test("lists live timelines with trigger, state and progress, as they come and go", async ({ open, page }) => {
  await open(square("a") + square("b"), { script });
  await page.evaluate(() => {
    window.inspect();
    Motion("<b>intro</b>", "#a", { from: { opacity: 0 }, duration: 0.05 })
      .onPageLoad()
      .onClick();
    Motion("loop", "#b", { to: { x: 10 }, repeat: -1 }).onPageLoad();
    Motion("numbers", { x: 0 }, { to: { x: 1 } }).progress(0.25);
  });
  await expect(rowOf(page, "<b>intro</b>")).toContainText(/<b>intro<\/b>onPageLoad onClickat end.*100%/);
  await expect(rowOf(page, "loop")).toContainText("playing");
  await expect(rowOf(page, "numbers")).toContainText(/no triggerpartway.*25%/);
  await expect(page.locator(".warning:visible, .scroll:visible")).toHaveCount(0);

  await page.evaluate(() => {
    Motion.kill("numbers");
    Motion("loop", "#a", { to: { x: 10 } });
  });
  await expect(rowOf(page, "numbers")).toHaveCount(0);
  await expect(rowOf(page, "loop").locator(".state")).toHaveText(["playing", "at start"]);
  await expect(page.locator("header")).toContainText("3 timelines");
});

test("plays, pauses, reverses and scrubs, and the app hears none of it", async ({ open, page }) => {
  await open(square("a"), { script });
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["click", "keydown"]) document.addEventListener(type, () => window.heard.push(type));
    Motion("slide", "#a", { to: { x: 200 }, duration: 1000, ease: "none" });
    window.inspect();
  });
  const state = page.locator(".state");
  await page.getByLabel("Play slide").click();
  await expect(state).toHaveText("playing");
  await page.getByRole("slider").fill("50");
  await expectEdge(page, "#a", "left", 100);
  await page.getByRole("slider").press("ArrowRight");
  await expectEdge(page, "#a", "left", 102);
  await page.getByLabel("Reverse slide").click();
  await expect(state).toHaveText("reversing");
  await page.getByLabel("Pause slide").click();
  await expect(state).toHaveText("partway");

  await page.getByRole("slider").fill("100");
  await page.getByLabel("Play slide").click();
  await expect(page.locator("li")).toContainText(/playing.*Reverse\d%/);
  expect(await page.evaluate(() => window.heard)).toEqual([]);
});

test("highlights elements, and shows where a scroll range starts and ends", async ({ open, page }) => {
  await open(gap(500) + square("a") + gap(3000), { script });
  await page.evaluate(() => {
    Motion("scrubbed", "#a", { to: { x: 200 } }).onScroll({ start: "top 300px", end: "+=400", scrub: true });
    window.inspect();
  });
  await expect(page.locator(".scroll button")).toHaveText(["start 200", "end 600"]);
  await expectMarks(page, "box", "top", []);
  await page.locator("li").hover();
  await expectMarks(page, "box", "top", [500]);
  await page.mouse.move(0, 0);
  await expectMarks(page, "box", "top", []);

  await page.getByLabel("Highlight scrubbed").click();
  await page.mouse.click(0, 0);
  await expectMarks(page, "start", "top", [200]);
  await page.evaluate(() => scrollToY(400));
  await expectMarks(page, "box", "left", [100]);
  await expectMarks(page, "end", "top", [200]);

  await page.evaluate(() =>
    document.body.prepend(Object.assign(document.createElement("div"), { style: "height:100px" })),
  );
  await page.getByRole("button", { name: "end 700" }).click();
  await eventually(page, () => scrollY, 700);
  await page.getByRole("button", { name: "start 300" }).click();
  await expectMarks(page, "box", "top", [300]);
  await page.evaluate(() => Motion.killAll());
  await expectMarks(page, "box", "top", []);
});

for (const [dir, line, scrollLeft] of [
  ["ltr", 200, 200],
  ["rtl", 800, -200],
]) {
  test(`follows a sideways scroller, ${dir}`, async ({ open, page }) => {
    await open(
      `<div id="rail" dir="${dir}" style="overflow:auto"><div style="width:3000px">${square("a")}</div></div>`,
      { script },
    );
    await page.evaluate(() => {
      Motion("rail", "#a", { to: { y: 0 } }).onScroll({ axis: "x", start: 200, end: 900, scrub: true });
      window.inspect();
    });
    await page.locator("li").hover();
    await expectMarks(page, "start", "left", [line]);
    await page.getByRole("button", { name: "start 200" }).click();
    await eventually(page, () => $("#rail").scrollLeft, scrollLeft);
  });
}

test("flags timelines whose elements are gone, until they are back", async ({ open, page }) => {
  await open(square("a") + square("b"), { script });
  await page.evaluate(() => {
    const config = { to: { x: 10 } };
    Motion("all", "#a", config);
    Motion("some", "#a, #b", config);
    Motion("watched", "#b", config).onScroll({ trigger: "#a" });
    Motion("none", ".missing", config);
    Motion("fine", "#b", config).progress();
    (window.removed = $("#a")).remove();
    window.inspect();
  });
  const warnings = page.locator(".warning");
  await expect(warnings).toHaveText([/elements are gone/, /1 of 2/, /it watches is gone/, /no elements/, ""]);
  await page.evaluate(() => document.body.append(window.removed));
  await expect(warnings).toHaveText(["", "", "", /no elements/, ""]);
});

test("under a strict policy it changes nothing, starts no refresh, and closes without a trace", async ({
  open,
  page,
}) => {
  const headers = { "content-security-policy": "default-src 'self'; require-trusted-types-for 'script'" };
  await open(`<main><h1 id="a">Title</h1>${"<p>Text</p>".repeat(60)}</main>`, { script, headers });
  await page.evaluate(() => {
    window.seen = { measured: 0, mutations: 0, violations: 0, asked: 0 };
    document.addEventListener("securitypolicyviolation", () => window.seen.violations++);
    const start = () => (window.seen.measured++, 100);
    const timeline = Motion("title", "#a", { to: { x: 50 } }).onScroll({ start, end: 300, scrub: true });
    const { inspect } = timeline;
    timeline.inspect = () => (window.seen.asked++, inspect.call(timeline));
    return frames();
  });
  const before = await markup(page);
  expect(await page.evaluate(() => (window.closePanel = window.inspect()) === window.inspect())).toBe(true);
  await expect(page.locator("section")).toHaveCSS("position", "fixed");
  await expectAccessible(page);

  // Opening adds one element to the page, which is measured. From then on, rows and marks come and go unnoticed.
  const idle = () => page.evaluate(() => frames(30));
  await idle();
  await page.evaluate(() => {
    window.seen.measured = 0;
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver(() => window.seen.mutations++).observe(document, everything);
  });
  await page.getByLabel("Highlight title").click();
  await expectMarks(page, "start", "top", [100]);
  await idle();
  expect(await page.evaluate(() => window.seen)).toMatchObject({ measured: 0, mutations: 0, violations: 0 });

  await page.keyboard.press("Escape");
  await expectMarkup(page, before);
  const askedAtClose = await page.evaluate(() => window.seen.asked);
  await idle();
  expect(await page.evaluate(() => window.seen.asked)).toBe(askedAtClose);

  await page.evaluate(() => (window.inspect(), window.closePanel()));
  await page.getByLabel("Close the inspector").click();
  await page.evaluate(() => window.inspect()());
  await expectMarkup(page, before);
});

test("the wheel scrolls the list and not the page, under smooth scroll", async ({ open, page }) => {
  await open(square("a") + gap(3000), { script });
  await page.evaluate(() => {
    for (let index = 0; index < 20; index++) Motion(`t${index}`, { x: 0 }, { to: { x: 1 } });
    window.inspect();
    return Motion.smoothScroll().ready;
  });
  await page.locator("ul").hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.locator("ul").evaluate((list) => list.scrollTop)).toBeGreaterThan(0);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});
