import { eventually, expectEdge, expectMarkup, expectRange, markup } from "../support/probes.js";
import { gap, square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

/** Two squares in one place: `#a` for the compositor, `#b` for GSAP. */
const TWINS = ["a", "b"]
  .map((id) => square(id, "position:absolute;top:200px;left:200px;opacity:0.9"))
  .join("");

const TIMELINES = {
  "an entrance": [{ from: { opacity: 0, y: 100, scale: 0.5 } }],
  "a bounce over two turns": [
    { to: { x: 300, rotation: 720, transformOrigin: "left top" }, ease: "bounce.out" },
  ],
  "an elastic in 3D": [
    { from: { rotationY: 80, xPercent: 50, transformPerspective: 600 }, ease: "elastic.out" },
  ],
  "filter and clip-path": [{ from: { filter: "blur(20px)", clipPath: "inset(0% 100% 0% 0%)" } }],
  keyframes: [{ keyframes: [{ y: 0 }, { y: -100, opacity: 0.2, ease: "back.out" }, { y: 50 }] }],
  "a yoyo with a pause": [{ to: { x: 200 }, ease: "power3.in", repeat: { times: 2, yoyo: true, delay: 30 } }],
  "an endless loop": [{ to: { x: 200 }, repeat: { yoyo: true } }],
  steps: [{ to: { x: 200 } }, { from: { opacity: 0 }, position: "<" }, { to: { x: 0, y: 90 }, delay: 40 }],
};

test("Web Animations show the values that GSAP does, within 1%", async ({ open, page }) => {
  await open(TWINS);
  for (const [name, steps] of Object.entries(TIMELINES)) {
    const readings = await page.evaluate(async (given) => {
      const make = (id, renderer) =>
        Motion(
          id,
          given.map((step) => ({ target: `#${id}`, duration: 100, renderer, ...step })),
        );
      const [ours, reference] = [make("a", "compositor").timeScale(0).play(), make("b", "main")];
      const read = (id) => {
        const { left, top, width, height } = box(id);
        const numbers = (property) =>
          +(css(id, property).match(/[\d.]+/g) ?? [0]).reduce((sum, one) => sum + +one, 0);
        return [
          left / 3,
          top / 3,
          width / 3,
          height / 3,
          css(id, "opacity") * 100,
          numbers("filter") * 5,
          numbers("clipPath"),
        ];
      };
      const animations = $("#a").getAnimations();
      const pairs = [];
      for (let time = 3; time < Math.max(ours.duration(), 250); time += 7) {
        for (const animation of animations) animation.currentTime = time * 1000;
        reference.time(time);
        pairs.push([time, read("#a"), read("#b")]);
      }
      Motion.killAll();
      return { count: animations.length, pairs };
    }, steps);
    expect(readings.count, name).toBeGreaterThan(0);
    for (const [time, ours, expected] of readings.pairs) {
      ours.forEach((value, index) =>
        expect(Math.abs(value - expected[index]), `${name} at ${time}`).toBeLessThanOrEqual(1),
      );
    }
  }
});

test("controls, callbacks and teardown are the same", async ({ open, page }) => {
  await open(TWINS);
  const before = await markup(page);
  const seen = await page.evaluate(async () => {
    const log = [];
    const state = () => [Math.round(box("#a").left), $("#a").getAnimations().length];
    const callbacks = { onComplete: () => log.push("complete"), onReverseComplete: () => log.push("back") };
    const timeline = Motion("t", "#a", {
      from: { x: 100 },
      duration: 1000,
      ease: "none",
      renderer: "compositor",
      ...callbacks,
    });
    log.push((timeline.play(250), state()), (timeline.pause(), state()), (timeline.reverse(500), state()));
    await timeline.timeScale(1e4).finished;
    log.push(state());
    await timeline.play().finished;
    log.push(state());
    timeline.timeScale(1).play(500).kill();
    return [...log, state()];
  });
  expect(seen).toEqual([[275, 1], [275, 0], [250, 1], "back", [300, 0], "complete", [200, 0], [200, 0]]);
  await expectMarkup(page, before);
});

test("a stagger's delays are waited out by the animations too", async ({ open, page }) => {
  await open(TWINS);
  const delays = await page.evaluate(async () => {
    Motion("t", ".box", { from: { opacity: 0 }, delay: 100, stagger: 50, renderer: "compositor" }).onPageLoad(
      { each: true },
    );
    await frames();
    return $$(".box").map((element) => [
      element.getAnimations()[0].effect.getTiming().delay,
      css(element, "opacity"),
    ]);
  });
  expect(delays).toEqual([
    [100_000, "0"],
    [150_000, "0"],
  ]);
});

test("what it cannot run falls back to GSAP, also half-way", async ({ open, page }) => {
  await open(TWINS);
  const seen = await page.evaluate(async () => {
    const slow = { duration: 1e4, ease: "none", renderer: "compositor" };
    Motion("layout", "#b", { to: { x: 100, width: 200 }, ...slow }).play(5000);
    Motion("slide", "#a", { to: { x: 100 }, ...slow }).play(5000);
    const alone = document.getAnimations().length;
    Motion("lift", "#a", { to: { y: -50 } }).progress(1);
    await frames(3);
    return [
      alone,
      document.getAnimations().length,
      ...[box("#b").width, box("#a").left, box("#a").top].map(Math.round),
    ];
  });
  expect(seen).toEqual([1, 0, 150, 250, 150]);
});

test("a scrub runs on a scroll timeline where there is one, and is measured at rest", async ({
  open,
  page,
  browserName,
}) => {
  await open(gap(2000, "above") + square("a") + gap(3000), {
    head: "<style>html{overflow-anchor:none}</style>",
  });
  await page.evaluate(async () => {
    Motion("t", "#a", { to: { x: 100, y: 300 }, renderer: "compositor" }).onScroll({ scrub: true });
    await scrollToY(1425);
    await scrollToY(1650);
  });
  await expectEdge(page, "#a", "left", 50);
  const timelines = await page.evaluate(() =>
    $("#a")
      .getAnimations()
      .map(({ timeline }) => timeline.constructor.name),
  );
  expect(timelines).toEqual(browserName === "chromium" ? ["ScrollTimeline"] : []);
  await page.evaluate(() => ($("#above").style.height = "2225px"));
  await expectRange(page, "t", [1425, 2325]);
  await expectEdge(page, "#a", "left", 25);
  await page.evaluate(() => scrollToY(4000));
  await eventually(page, () => [box("#a").left, document.getAnimations().length], [100, 0]);
});

for (const [renderer, keepsMoving] of [
  ["compositor", true],
  ["main", false],
]) {
  test(`on the ${renderer} thread it ${keepsMoving ? "moves" : "freezes"} through a blocked main thread @chromium`, async ({
    open,
    page,
    serve,
  }) => {
    await open(square("a"));
    const devTools = await page.context().newCDPSession(page);
    let pictures = new Set();
    devTools.on("Page.screencastFrame", ({ data, sessionId }) => {
      pictures.add(data);
      devTools.send("Page.screencastFrameAck", { sessionId }).catch(() => {});
    });
    await page.evaluate(
      (name) =>
        void Motion("t", "#a", {
          to: { x: 800 },
          duration: 4,
          ease: "none",
          repeat: -1,
          renderer: name,
        }).onPageLoad(),
      renderer,
    );
    await devTools.send("Page.startScreencast", { format: "png", maxWidth: 250 });
    await expect.poll(() => pictures.size).toBeGreaterThan(2);

    // A synchronous request blocks the page until it is answered: after 500 ms, or on a slow machine once
    // the pictures are in. Frames that were already on their way are not counted.
    const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    let during;
    const url = serve("/block", async (_, response) => {
      await pause(250);
      pictures = new Set();
      await pause(500);
      for (let waited = 0; keepsMoving && pictures.size < 5 && waited < 100; waited++) await pause(100);
      during = pictures.size;
      response.end();
    });
    await page.evaluate((address) => {
      const request = new XMLHttpRequest();
      request.open("GET", address, false);
      request.send();
    }, url);
    expect(during >= 5).toBe(keepsMoving);
  });
}

test("what Web Animations would show wrongly is left to GSAP", async ({ open, page }) => {
  await open(["main", "compositor"].map((name) => `<p class="${name}">a</p>`.repeat(2)).join(""));
  for (const [config, time, opacities] of [
    [{ ease: "steps(4)", stagger: 50 }, 120, [1, 0.5]],
    [{ repeat: 1, stagger: 50 }, 170, [0.2, 0]],
    [{ repeat: -1, delay: 50 }, 190, [0.4, 0.4]],
  ]) {
    const seen = await page.evaluate(
      async ([given, at]) => {
        Motion.killAll();
        for (const renderer of ["main", "compositor"]) {
          const step = {
            target: `.${renderer}`,
            from: { opacity: 0 },
            duration: 100,
            ease: "none",
            renderer,
          };
          Motion(renderer, [{ ...step, ...given }])
            .timeScale(0)
            .play(at);
        }
        await frames();
        return $$("p").map((line) => +(+css(line, "opacity")).toFixed(2));
      },
      [config, time],
    );
    expect(seen).toEqual([...opacities, ...opacities]);
  }
});
