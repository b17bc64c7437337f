import { eventually, expectEdge, expectMarkup, expectOpacity, markup } from "../support/probes.js";
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const THREE = square("a") + square("b") + square("c");

test("without a trigger it shows its start and waits for play", async ({ open, page }) => {
  await open(THREE);
  const before = await markup(page);
  await page.evaluate(async () => {
    Motion("in", "#a", { from: { opacity: 0, x: 40 }, duration: 0.05 });
    await frames(6);
  });
  expect(await page.evaluate(() => [css("#a", "opacity"), box("#a").left])).toEqual(["0", 40]);
  await page.evaluate(() => Motion("in").play().finished);
  expect(await markup(page)).toBe(before);
});

test("from, to and both together give the values half-way", async ({ open, page }) => {
  await open(square("a", "opacity:0.8;--size:10px"));
  const seen = await page.evaluate(() => {
    const from = { opacity: 0, x: 20 };
    const to = { x: 120, y: "+=50", "--size": "30px", backgroundColor: "rgb(0, 0, 0)" };
    Motion("t", "#a", { from: Object.freeze(from), to: Object.freeze(to), ease: "none" }).progress(0.5);
    return [
      css("#a", "opacity"),
      box("#a").left,
      box("#a").top,
      css("#a", "--size"),
      css("#a", "backgroundColor"),
    ];
  });
  expect(seen).toEqual(["0.4", 70, 25, "20px", "rgb(0, 64, 64)"]);
});

test("function values get each target's index, and stagger spaces them", async ({ open, page }) => {
  await open(THREE);
  const seen = await page.evaluate(() => {
    const to = { x: (index, _, all) => (index + all.length) * 100 };
    const timeline = Motion("t", ".box", { to, duration: 1, stagger: 0.5, ease: "none" }).time(1);
    return [timeline.duration(), ...$$(".box").map((element) => box(element).left)];
  });
  expect(seen).toEqual([2, 300, 200, 0]);
});

test("steps follow one another, or their position, label or range", async ({ open, page }) => {
  await open(THREE);
  const seen = await page.evaluate(() => {
    const move = { to: { x: 100 }, duration: 1, ease: "none" };
    const lefts = () => $$(".box").map((element) => Math.round(box(element).left));
    const timeline = Motion("t", [
      { target: "#a", ...move },
      { target: "#b", ...move, position: "-= 0.5" },
      { target: "#a", ...move, to: { x: 300 } },
    ])
      .label("late", 2)
      .add("#c", move, "late+=0.5");
    const stops = [0.75, "late", 3, 0.25].map((at) => (timeline.seek(at), lefts()));
    const duration = timeline.duration();
    timeline.kill();
    Motion("t", [
      { target: "#a", ...move, range: [0, 0.5] },
      { target: "#b", ...move, range: [0.2, 0.6] },
    ]).progress(0.3);
    return { stops, duration, ranged: lefts() };
  });
  expect(seen).toEqual({
    stops: [
      [75, 25, 0],
      [200, 100, 0],
      [300, 100, 50],
      [25, 0, 0],
    ],
    duration: 3.5,
    ranged: [60, 25, 0],
  });
});

test("keyframes spread evenly, and a missing end is the resting value", async ({ open, page }) => {
  await open(square("a"));
  const seen = await page.evaluate(() => {
    const keyframes = [{ x: 0 }, { x: 100, opacity: 0 }, { x: 40, ease: "power1.in" }];
    const timeline = Motion("t", "#a", { keyframes, ease: "none" });
    return [0.25, 0.5, 0.75, 1].map((at) => (timeline.progress(at), [box("#a").left, +css("#a", "opacity")]));
  });
  expect(seen).toEqual([
    [50, 0.5],
    [100, 0],
    [85, 0.5],
    [40, 1],
  ]);
});

test("set applies when the step starts, and height reaches its natural size", async ({ open, page }) => {
  await open(`<div id="a" style="display:none;overflow:hidden">${square("b")}</div>`);
  const seen = await page.evaluate(() => {
    const timeline = Motion("t", "#a", { set: { display: "block" }, from: { height: 0 }, ease: "none" });
    return [0, 0.5, 1, 0].map((at) => (timeline.progress(at), [css("#a", "display"), box("#a").height]));
  });
  expect(seen).toEqual([
    ["none", 0],
    ["block", 50],
    ["block", 100],
    ["none", 0],
  ]);
});

test("a size that changes while it waits is the one it opens to", async ({ open, page }) => {
  await open(`<div id="a" style="overflow:hidden">${square("b")}</div>`);
  const height = await page.evaluate(async () => {
    const timeline = Motion("t", "#a", { from: { height: 0 }, ease: "none" });
    await frames();
    $("#b").style.height = "400px";
    timeline.play().pause(0.25);
    return box("#a").height;
  });
  expect(height).toBe(200);
});

test("a configured ease is for time, and leaves a scrub linear", async ({ open, page }) => {
  await open(square("a") + square("b"));
  const lefts = await page.evaluate(() => {
    Motion.configure({ defaults: { ease: "power1.in" } });
    Motion("a", "#a", { to: { x: 100 } }).progress(0.5);
    Motion("b", "#b", { to: { x: 100 } })
      .onScroll({ scrub: true })
      .progress(0.5);
    return [box("#a").left, box("#b").left];
  });
  expect(lefts).toEqual([25, 50]);
});

test("colours in oklch travel as colours, at rest or as values", async ({ open, page }) => {
  const [white, black] = ["oklch(1 0 0)", "oklch(0 0 0)"];
  await open(square("a", `color:${white}`), { head: `<style>#a{outline-color:${white}}</style>` });
  const before = await markup(page);
  const seen = await page.evaluate((dark) => {
    Motion("t", "#a", { from: { outlineColor: "black" }, to: { color: dark }, ease: "none" }).progress(0.2);
    return [css("#a", "color"), css("#a", "outlineColor")];
  }, black);
  expect(seen).toEqual(["rgb(204, 204, 204)", "rgb(51, 51, 51)"]);
  await page.evaluate(() => Motion.kill("t"));
  await expectMarkup(page, before);
});

test("repeat plays again, and yoyo plays back", async ({ open, page }) => {
  await open(square("a"));
  const seen = await page.evaluate(() => {
    const repeat = { times: 2, delay: 1, yoyo: true };
    const timeline = Motion("t", "#a", { to: { x: 100 }, duration: 1, ease: "none", repeat });
    return [
      timeline.duration(),
      ...[0.25, 1.5, 2.25, 4.25, 5].map((at) => (timeline.time(at), box("#a").left)),
    ];
  });
  expect(seen).toEqual([5, 25, 100, 75, 25, 100]);
});

test("callbacks and calls run in order, both ways", async ({ open, page }) => {
  await open(square("a"));
  const heard = await page.evaluate(async () => {
    const log = [];
    const note = (name) => () => log.push(name);
    const timeline = Motion("t", "#a", {
      to: { x: 100 },
      duration: 0.05,
      repeat: 1,
      onStart: note("start"),
      onRepeat: note("repeat"),
      onComplete: note("complete"),
      onReverseComplete: note("back"),
    }).call((word) => log.push(word), ["call"], 0.001);
    await timeline.play().finished;
    await timeline.reverse().finished;
    return [log, timeline.reversed(), timeline.isActive()];
  });
  expect(heard).toEqual([["start", "call", "repeat", "complete", "repeat", "call", "back"], true, false]);
});

test("controls: pause, timeScale, restart, reverse from the end", async ({ open, page }) => {
  await open(square("a"));
  await page.evaluate(() => Motion("t", "#a", { to: { x: 100 }, duration: 100, ease: "none" }).pause(40));
  await expectEdge(page, "#a", "left", 40);
  expect(await page.evaluate(() => [Motion("t").time(), Motion("t").progress()])).toEqual([40, 0.4]);
  await page.evaluate(() => Motion("t").timeScale(1000).play().finished);
  await expectEdge(page, "#a", "left", 100);
  const restarted = await page.evaluate(() => [Motion("t").restart().isActive(), box("#a").left]);
  expect(restarted).toEqual([true, 0]);
  expect(await page.evaluate(() => [Motion("t").reverse(0).timeScale(), box("#a").left])).toEqual([
    1000, 100,
  ]);
  await expectEdge(page, "#a", "left", 0);
});

test("a delay holds the start, and is no part of the duration", async ({ open, page }) => {
  await open(square("a"));
  const seen = await page.evaluate(async () => {
    const timeline = Motion("t", "#a", { from: { opacity: 0 }, duration: 2, delay: 1000 }).onPageLoad();
    await frames(5);
    return [timeline.duration(), timeline.progress(), css("#a", "opacity")];
  });
  expect(seen).toEqual([2, 0, "0"]);
  await page.evaluate(() => Motion("t").timeScale(1e5));
  await expectOpacity(page, "#a", 1);
});

test("a plain object is animated, and given back clean", async ({ open, page }) => {
  await open("");
  const seen = await page.evaluate(() => {
    const uniforms = { glow: 1 };
    const drawn = [];
    const onUpdate = (progress) => drawn.push([progress, uniforms.glow]);
    Motion("t", uniforms, { to: { glow: 3 }, ease: "none", onUpdate })
      .progress(0.5)
      .kill();
    return [drawn, Object.entries(uniforms)];
  });
  expect(seen).toEqual([[[0.5, 2]], [["glow", 1]]]);
});

test("SVG is animated about its own origin, and restored", async ({ open, page }) => {
  await open(
    `<svg width="400" height="400" style="display:block"><rect id="r" x="100" y="100" width="100" height="100" transform="translate(10 0)"/></svg>`,
  );
  const before = await markup(page);
  const seen = await page.evaluate(() => {
    Motion("t", "#r", { to: { scale: 2, transformOrigin: "50% 50%", attr: { rx: 10 } } }).progress(1);
    return [Math.round(box("#r").left), Math.round(box("#r").width), $("#r").getAttribute("rx")];
  });
  expect(seen).toEqual([60, 200, "10"]);
  await page.evaluate(() => Motion.kill("t"));
  await expectMarkup(page, before);
});

test("kill resolves finished, and a killed timeline ignores calls", async ({ open, page }) => {
  await open(square("a"));
  const seen = await page.evaluate(async () => {
    const timeline = Motion("t", "#a", { to: { x: 100 }, repeat: -1 }).play();
    const { finished } = timeline;
    timeline.kill();
    await finished;
    timeline
      .progress(1)
      .onHover()
      .add("#a", { to: { x: 5 } })
      .play()
      .kill();
    return [Motion.has("t"), timeline.isActive(), box("#a").left, timeline.getName()];
  });
  expect(seen).toEqual([false, false, 0, "t"]);
});

test("kill(false) leaves the values, which then are the resting ones", async ({ open, page }) => {
  await open(square("a"));
  await page.evaluate(() => {
    Motion("t", "#a", { to: { x: 100, opacity: 0 }, ease: "none" })
      .progress(0.5)
      .kill(false);
    Motion("u", "#a", { from: { x: 0, opacity: 0 } }).progress(1);
    Motion.killAll();
  });
  expect(await page.evaluate(() => [box("#a").left, css("#a", "opacity")])).toEqual([50, "0.5"]);
});

test("Motion.set is instant, adds up, and is what an entrance ends on", async ({ open, page }) => {
  await open(square("a"));
  const before = await markup(page);
  const seen = await page.evaluate(() => {
    for (let times = 0; times < 3; times++) Motion.set("#a", { x: "+=10", opacity: 0.5 });
    const set = box("#a").left;
    const timeline = Motion("t", "#a", { from: { x: 130, opacity: 0 }, ease: "none" }).progress(0.5);
    const halfWay = [box("#a").left, css("#a", "opacity")];
    timeline.kill();
    return [set, halfWay, box("#a").left];
  });
  expect(seen).toEqual([30, [80, "0.25"], 30]);
  await page.evaluate(() => Motion.killAll());
  await expectMarkup(page, before);
});

test("a callback that throws is reported and stops nothing", async ({ open, page, logs }) => {
  await open(THREE);
  await page.evaluate(() => {
    const fail = () => {
      throw new Error("mine");
    };
    const fade = { from: { opacity: 0 }, duration: 0.05 };
    Motion("a", "#a", { ...fade, onStart: fail }).onPageLoad();
    Motion("b", "#b", { ...fade, from: { opacity: 0, x: fail } }).onPageLoad();
    Motion("c", "#c", fade).onPageLoad();
  });
  await expectOpacity(page, ".box", 1);
  expect(logs.errors.splice(0)).toEqual([expect.stringContaining("mine"), expect.stringContaining("mine")]);
});

test("callbacks may restart, kill and create, even when nothing takes any time", async ({ open, page }) => {
  await open(THREE);
  await page.evaluate(() => {
    window.rounds = 0;
    const onComplete = () => {
      if (++window.rounds < 5) return Motion("loop").restart();
      Motion.killAll();
      Motion("next", "#b", { to: { x: 70 }, duration: 0 }).play();
    };
    Motion("loop", "#a", { to: { x: 10 }, duration: 0, onComplete }).play();
  });
  await expectEdge(page, "#b", "left", 70);
  await eventually(page, () => [window.rounds, box("#a").left, Motion.getNames()], [5, 0, ["next"]]);
});
