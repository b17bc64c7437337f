import { eventually, expectOpacity, expectRange } from "../../support/probes.js";
import { gap, square } from "../../support/scenery.js";
import { expect, test } from "../../support/test.js";

test("an element that is moved by `top` or `translate` is measured at rest", async ({ open, page }) => {
  await open(gap(1000) + square("a", "position:relative") + square("b") + gap(2000));
  await page.evaluate(async () => {
    Motion("a", "#a", { to: { top: 300 } }).onScroll({ scrub: true });
    Motion("b", "#b", { from: { translate: "0 300px" } }).onScroll();
    await scrollToY(250);
    Motion.refreshScrollTriggers();
    await frames();
  });
  await expectRange(page, "a", [200, 1100]);
  await expectRange(page, "b", [300, 1200]);
  expect(await page.evaluate(() => box("#b").top)).toBe(1150);
});

test("what a stylesheet hides stays shown after autoAlpha has been played by hand", async ({
  open,
  page,
}) => {
  await open(square("a") + square("b"), { head: "<style>#a{visibility:hidden}</style>" });
  const seen = await page.evaluate(() => {
    Motion("t", ".box", { from: { autoAlpha: 0 } }).progress(1);
    return [css("#a", "visibility"), css("#a", "opacity"), $("#b").style.visibility];
  });
  expect(seen).toEqual(["visible", "1", ""]);
});

test("a dialog that was hidden when set up keeps its own transform as it comes in", async ({
  open,
  page,
}) => {
  await open(`<button>Open</button><main hidden>${square("a")}</main>`, {
    head: "<style>#a{transform:translateX(-50%)}</style>",
  });
  await page.evaluate(async () => {
    Motion("t", "#a", { from: { opacity: 0, y: 20 }, duration: 60 }).onClick({ target: "button" });
    await frames();
    document.addEventListener("click", () => ($("main").hidden = false));
  });
  await page.click("button");
  await eventually(page, () => [css("#a", "opacity") > 0, box("#a").left], [true, -50]);
});

test("scrubs on one element follow each other, in whatever order they were made", async ({ open, page }) => {
  await open(square("a") + square("b") + gap(3000));
  const seen = await page.evaluate(async () => {
    const [first, second] = [100, 600].map((start) => ({ scrub: true, start, end: start + 400 }));
    Motion("in", "#a", { from: { opacity: 0 }, to: { opacity: 1 } }).onScroll(first);
    Motion("out", "#a", { from: { opacity: 1 }, to: { opacity: 0 } }).onScroll(second);
    Motion("further", "#b", { to: { x: 200 } }).onScroll(second);
    Motion("aside", "#b", { to: { x: 100 } }).onScroll(first);
    const results = [];
    for (const top of [0, 800, 300]) {
      await scrollToY(top);
      Motion.refreshScrollTriggers();
      await frames(3);
      results.push([css("#a", "opacity"), box("#b").left]);
    }
    return results;
  });
  expect(seen).toEqual([
    ["0", 0],
    ["0.5", 150],
    ["0.5", 50],
  ]);
});

test("an entrance that waits as display: none reveals", async ({ open, page }) => {
  await open(gap(1000) + square("a") + gap(2000));
  await page.evaluate(async () => {
    Motion("t", "#a", { from: { display: "none", opacity: 0 }, duration: 0.05 }).onScroll();
    await frames();
    Motion.refreshScrollTriggers();
    await frames(3);
    await scrollToY(600);
  });
  await eventually(page, () => [css("#a", "display"), css("#a", "opacity")], ["block", "1"]);
});

test("a slide-in adds no scrollbar to a scrolling pane", async ({ open, page }) => {
  await open(`<main style="height:400px;overflow-y:auto">${gap(900)}${square("a", "width:auto")}</main>`);
  await page.evaluate(() => void Motion("t", "#a", { from: { x: 200 }, duration: 0.05 }).onScroll());
  await eventually(page, () => [box("#a").left, /hidden|clip/.test(css("main", "overflowX"))], [200, true]);
  await page.evaluate(() => $("main").scrollTo(0, 1000));
  await eventually(page, () => [box("#a").left, css("main", "overflowX")], [0, "auto"]);
});

test("the last line of a chat that scrolls from its end reveals", async ({ open, page }) => {
  const style = "height:400px;overflow:auto;display:flex;flex-direction:column-reverse";
  await open(`<main style="${style}"><div>${gap(900)}${square("a")}</div></main>`);
  await page.evaluate(
    () => void Motion("t", "#a", { from: { opacity: 0 }, duration: 0.05 }).onScroll({ start: "top 50%" }),
  );
  await expectOpacity(page, "#a", 1);
});

test("Tab within a shadow root reveals, and typing there is no click", async ({ open, page }) => {
  await open(
    `<div id="host"><template shadowrootmode="open"><input>${gap(600)}<input></template></div>${gap(2000)}`,
  );
  await page.evaluate(() => {
    window.fields = $("#host").shadowRoot.querySelectorAll("input");
    Motion("in", window.fields[1], { from: { opacity: 0 } }).onScroll({ start: "top 10%" });
    Motion("click", "#host", { to: { x: 9 } }).onClick();
    Motion("anywhere", "#host", { to: { y: 9 } }).onClick({ target: "body" });
    window.fields[0].focus();
  });
  await page.keyboard.press("Tab");
  await eventually(page, () => css(window.fields[1], "opacity"), "1");
  await page.keyboard.type("a b");
  expect(await page.evaluate(() => [window.fields[1].value, css("#host", "transform")])).toEqual([
    "a b",
    "none",
  ]);

  await page.evaluate(() => window.fields[1].blur());
  await page.keyboard.press("Space");
  await eventually(page, () => scrollY > 0, true);
});

test("a click on a label counts once", async ({ open, page }) => {
  await open(`<label><input type="checkbox"> <span>Agree</span></label>`);
  await page.evaluate(() => void Motion("t", "label", { to: { opacity: 0.5 }, duration: 0.05 }).onClick());
  await page.click("span");
  await expectOpacity(page, "label", 0.5);
  await page.click("input");
  await expectOpacity(page, "label", 1);
});

test("a hover that is set up anew under focus, or during leaveDelay, still ends", async ({ open, page }) => {
  await open(`${gap(100)}<button>a</button><input>`);
  const setUpAnew = () => Motion.configure({ breakpoints: { md: 700 } });
  await page.evaluate(
    () => void Motion("t", "button", { to: { opacity: 0.5 }, duration: 0.05 }).onHover({ leaveDelay: 60 }),
  );
  await page.keyboard.press("Tab");
  await expectOpacity(page, "button", 0.5);
  await page.evaluate(setUpAnew);
  await page.keyboard.press("Tab");
  await page.evaluate(setUpAnew);
  await expectOpacity(page, "button", 1);
});

test("snap and markers do not violate a strict Content-Security-Policy", async ({ open, page }) => {
  await open(`<div id="a">a</div>`, { headers: { "content-security-policy": "default-src 'self'" } });
  await page.evaluate(() => {
    window.violations = [];
    addEventListener("securitypolicyviolation", (event) => window.violations.push(event.violatedDirective));
    $("#a").style.height = "3000px";
  });
  // ScrollTrigger starts up again for the second.
  for (const name of ["first", "second"]) {
    await page.evaluate(
      (given) =>
        void Motion(given, "#a", { to: { x: 9 } }).onScroll({ scrub: true, snap: 0.5, markers: true }),
      name,
    );
    await eventually(page, () => !!$(".gsap-marker-start"), true);
    await page.evaluate(() => (Motion.killAll(), frames()));
  }
  expect(await page.evaluate(() => [window.violations, document.body.getAttribute("style")])).toEqual([
    [],
    null,
  ]);
});
