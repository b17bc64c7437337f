import { eventually, expectEdge, expectMarkup, markup } from "../../support/probes.js";
import { cards, gap, square } from "../../support/scenery.js";
import { expect, test } from "../../support/test.js";
import { NO_LEAKS, watchLeaks } from "../../support/watchLeaks.js";

test("a target with a transition follows the tween, and has its transition back afterwards", async ({
  open,
  page,
}) => {
  await open(square("a"), { head: "<style>#a{transition:all 3000s linear}#a.dim{opacity:0}</style>" });
  const seen = await page.evaluate(async () => {
    const read = () => [+css("#a", "opacity"), box("#a").left];
    read();
    const timeline = Motion("t", "#a", { from: { opacity: 0, x: 100 }, ease: "none" });
    const during = [0, 0.5, 1].map((progress) => (timeline.progress(progress), read()));
    Motion("u", "#a", { to: { x: 70 } }).progress(1);
    const held = [read(), css("#a", "transitionDuration")];
    held.push((Motion("u").progress(0), read()));
    Motion("u").progress(1).kill();
    const killed = read();
    $("#a").classList.add("dim");
    return {
      during,
      held,
      killed,
      transitions: $("#a")
        .getAnimations()
        .map((one) => one.transitionProperty),
    };
  });
  expect(seen).toEqual({
    during: [
      [0, 100],
      [0.5, 50],
      [1, 0],
    ],
    held: [[1, 70], "3000s", [1, 0]],
    killed: [1, 0],
    transitions: ["opacity"],
  });
});

test("properties that we do not write keep their transition meanwhile", async ({ open, page }) => {
  await open(square("a", "transition:color 3000s,opacity 3000s"));
  const transitions = await page.evaluate(() => {
    Motion("t", "#a", { to: { opacity: 0 } }).progress(0.5);
    css("#a", "color");
    $("#a").style.color = "red";
    return $("#a")
      .getAnimations()
      .map((one) => one.transitionProperty);
  });
  expect(transitions).toEqual(["color"]);
});

for (const [form, config] of Object.entries({
  from: { from: { opacity: 0, y: 20, scale: 0.5 } },
  "from and to": {
    from: { opacity: 0, y: 20, filter: "blur(4px)" },
    to: { opacity: 1, y: 0, filter: "blur(0px)" },
  },
})) {
  test(`a finished entrance (${form}) leaves no inline style, so a class applies`, async ({ open, page }) => {
    await open(`<div id="a"></div>`, { head: "<style>#a{width:100px;height:100px}.big{scale:2}</style>" });
    const seen = await page.evaluate(async (given) => {
      await Motion("t", "#a", { ...given, duration: 0.05 }).onPageLoad().finished;
      $("#a").className = "big";
      return [$("#a").getAttribute("style"), box("#a").width];
    }, config);
    expect(seen).toEqual([null, 200]);
  });
}

for (const centring of [
  "translate:-50% 0",
  "transform:translateX(-50%)",
  "translate:-50% 0;rotate:90deg;scale:2",
]) {
  test(`an element with ${centring} stays centred throughout`, async ({ open, page }) => {
    await open(`<div id="a"></div>`, {
      head: `<style>#a{position:absolute;left:50%;width:101px;height:101px;${centring}}</style>`,
    });
    const before = await markup(page);
    const centres = await page.evaluate(() => {
      const timeline = Motion("t", "#a", { from: { y: 40, scale: 0.5 } });
      return [0, 0.5, 1].map(
        (progress) => (timeline.progress(progress), Math.round(box("#a").left + box("#a").width / 2)),
      );
    });
    expect(centres).toEqual([500, 500, 500]);
    expect(await markup(page)).toBe(before);
  });
}

test("timelines on one element are taken back one by one, in either order", async ({ open, page }) => {
  await open(square("a", "padding-top:5px;background:var(--none,red)"));
  const before = await markup(page);
  for (const [first, second, between] of [
    ["move", "grow", [-50, 200]],
    ["grow", "move", [300, 100]],
  ]) {
    const seen = await page.evaluate(
      (names) => {
        Motion("move", "#a", { to: { x: 300, backgroundColor: "blue" } }).progress(1);
        Motion("grow", "#a", { to: { scale: 2, paddingTop: 9 } }).progress(1);
        Motion.kill(names[0]);
        const { left, width } = box("#a");
        Motion.kill(names[1]);
        return [left, width, css("#a", "backgroundColor"), css("#a", "paddingTop")];
      },
      [first, second],
    );
    expect(seen).toEqual([...between, "rgb(255, 0, 0)", "5px"]);
  }
  expect(await markup(page)).toBe(before);
});

test("inline styles that the app writes meanwhile stay", async ({ open, page }) => {
  await open(square("a", "opacity:0.9!important"));
  const seen = await page.evaluate(() => {
    const { style } = $("#a");
    Motion("t", "#a", { to: { opacity: 0, width: 10 } }).progress(1);
    Object.assign(style, { color: "red", width: "77px" });
    Motion.kill("t");
    return [style.color, style.width, style.opacity, style.getPropertyPriority("opacity")];
  });
  expect(seen).toEqual(["red", "77px", "0.9", "important"]);
});

test("a hidden element is not moved in the DOM to be measured", async ({ open, page }) => {
  await open(`<div hidden>before ${square("a")} after</div>`);
  const moves = await page.evaluate(() => {
    const observer = new MutationObserver(() => {});
    observer.observe(document.body, { childList: true, subtree: true });
    Motion("t", "#a", { from: { x: 10 } }).progress(0.5);
    return observer.takeRecords().length;
  });
  expect(moves).toBe(0);
});

test("the app's own tweens, triggers and contexts are left alone, and leave ours alone", async ({
  open,
  page,
}) => {
  await open(square("a") + gap(1000) + square("b") + gap(500) + square("c") + gap(2000));
  await page.evaluate(async () => {
    const { ScrollTrigger } = await import("gsap/ScrollTrigger");
    gsap.registerPlugin(ScrollTrigger);
    window.own = ScrollTrigger.create({ trigger: "#c", start: "top top" });
    Motion("pin", "#b", { to: { x: 5 } }).onScroll({ pin: true, end: "+=700", snap: 1 });
    gsap.context(() => Motion("t", "#a", { to: { y: 100 }, ease: "none" }).progress(0.5)).revert();
    gsap.killTweensOf("#a");
    window.tween = gsap.to("#a", { x: 200, ease: "none", paused: true }).progress(0.25);
  });
  await eventually(page, () => [window.own.start, box("#a").left, box("#a").top], [2400, 50, 50]);
  await page.evaluate(() => Motion.killAll());
  await eventually(page, () => [window.own.start, box("#a").left, box("#a").top], [1700, 50, 0]);
  await page.evaluate(() => void window.tween.progress(1));
  await expectEdge(page, "#a", "left", 200);
  expect(
    await page.evaluate(() => [
      gsap.core.globals().ScrollTrigger.getAll().length,
      window.gsapVersions.length,
    ]),
  ).toEqual([1, 1]);
});

test("200 rounds of mount and killAll leave no node and no listener", async ({ open, page }) => {
  await page.addInitScript(watchLeaks);
  await open(square("a") + cards(60) + gap(1000));
  const before = await markup(page);
  const seen = await page.evaluate(async () => {
    const countNodes = () => document.evaluate("count(//node())", document).numberValue;
    const nodes = countNodes();
    let live;
    for (let round = 0; round < 200; round++) {
      Motion("pin", "#a", { to: { x: 100 } }).onScroll({ pin: true, scrub: 1, end: "+=500" });
      Motion("hover", ".card", { to: { scale: 1.1 } }).onHover();
      Motion("reveal", ".card", { from: { opacity: 0, x: 20 } }).onScroll({ each: true });
      await (round % 20 ? null : scrollToY(round * 3));
      live = leaks().listeners;
      Motion.killAll();
    }
    await frames();
    return { live: live > 0, added: countNodes() - nodes, left: leaks() };
  });
  expect(seen).toEqual({ live: true, added: 0, left: NO_LEAKS });
  await expectMarkup(page, before);
});

test("a strict Content-Security-Policy is not violated", async ({ open, page }) => {
  const policy =
    "default-src 'self'; script-src 'self' 'nonce-dGVzdC1wYWdl'; require-trusted-types-for 'script'";
  await open(`<div id="a">a</div><svg><rect id="r" width="9" height="9"/></svg><div id="b">b</div>`, {
    headers: { "content-security-policy": policy },
  });
  const seen = await page.evaluate(async () => {
    const violations = [];
    addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective));
    $("#b").style.cssText = "height:3000px;transition:all 1s";
    await Motion.smoothScroll().ready;
    Motion("in", "#b, #r", { from: { opacity: 0, x: 20, width: "50%" } }).onPageLoad();
    Motion("pin", "#a", { to: { x: 100 } }).onScroll({ pin: true, scrub: true, end: "+=1000" });
    await frames();
    await scrollToY(500);
    const held = [box("#a").left, box("#a").top];
    Motion.killAll();
    await frames();
    return [held, violations, css("#b", "height")];
  });
  expect(seen).toEqual([[50, 0], [], "3000px"]);
});
