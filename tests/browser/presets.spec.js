/* global look, pose */
import { expectMarkup, markup } from "../support/probes.js";
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const PLAIN = square("a", "margin:200px");
const STYLED = `<style>#a{opacity:.8;transform:translateX(7px) scale(1.5);rotate:17deg;filter:grayscale(1)}</style>${PLAIN}`;

/** `pose(config, progress)` in the page: what a visitor sees of `#a` there. */
const script = `
  window.look = () => {
    const { left, top, width, height } = box("#a");
    const [x, y, w, h] = [left + width / 2, top + height / 2, width, height].map(Math.round);
    const [filter, clip, mask] = ["filter", "clipPath", "maskImage"].map((name) => css("#a", name));
    return { x, y, w, h, opacity: +(+css("#a", "opacity")).toFixed(2), filter, clip, mask };
  };
  window.pose = (config, progress = 0) => {
    Motion("t", "#a", config).progress(progress);
    const seen = look();
    Motion.kill("t");
    return seen;
  };`;

const REST = { x: 250, y: 250, w: 100, h: 100, opacity: 1, filter: "none", clip: "none", mask: "none" };

for (const [kind, html] of Object.entries({ plain: PLAIN, "transformed and translucent": STYLED })) {
  test(`every preset moves a ${kind} element, ends where it should and leaves no trace`, async ({
    open,
    page,
  }) => {
    await open(html, { script });
    const { count, faults } = await page.evaluate(() => {
      const rest = look();
      const before = document.documentElement.outerHTML;
      const atRest = (seen) => JSON.stringify(seen) === JSON.stringify(rest);
      const untouched = () => document.documentElement.outerHTML === before;
      const hidden = (seen) =>
        seen.opacity === 0 || /100%/.test(seen.clip) || Math.hypot(seen.x - rest.x, seen.y - rest.y) >= 90;
      const faults = [];
      const names = cuelight.getPresetNames();
      for (const preset of names) {
        const must = (what, holds) => holds || faults.push(`${preset} must ${what}`);
        const exits = preset.includes("-out");
        const enters = !exits && /-(in|up|down|left|right)/.test(preset);
        const timeline = Motion("t", "#a", { preset, repeat: 0 });
        const [start, early, later, end] = [0, 0.23, 0.61, 1].map((at) => (timeline.progress(at), look()));
        must("move", !atRest(later) && JSON.stringify(early) !== JSON.stringify(later));
        if (preset !== "shimmer") {
          must("start right", enters ? hidden(start) : atRest(start));
          must("end right", exits ? hidden(end) : atRest(end));
          must("let go at its end", exits || untouched());
        }
        timeline.progress(0.4).kill();
        must("leave no trace", untouched());
      }
      return { count: names.length, faults };
    });
    expect(faults).toEqual([]);
    expect(count).toBe(132);
  });
}

test("a direction is the direction of travel, in and out", async ({ open, page }) => {
  await open(PLAIN, { script });
  const seen = await page.evaluate(() => {
    const place = (preset, at) => Object.values(pose({ preset }, at)).slice(0, 2);
    return [
      ...["fade-up", "fade-down-left", "slide-right", "bounce-up", "roll-left"].map((name) => place(name, 0)),
      ...["fade-out-up", "slide-out-right", "bounce-out-up", "back-out-left"].map((name) => place(name, 1)),
      pose({ preset: "wipe-up" }).clip,
      pose({ preset: "wipe-out-up" }, 1).clip,
    ];
  });
  expect(seen).toEqual([
    ...[
      [250, 274],
      [274, 226],
      [150, 250],
      [250, 370],
      [350, 250],
    ],
    ...[
      [250, 226],
      [350, 250],
      [250, 130],
      [90, 250],
    ],
    "inset(100% 0% 0%)",
    "inset(0% 0% 100%)",
  ]);
});

test("presets add to the element's own transform, filter and opacity", async ({ open, page }) => {
  await open(STYLED, { script });
  const [rest, faded, zoomed, blurred, flashed] = await page.evaluate(() => [
    look(),
    pose({ preset: "fade-left", ease: "none" }, 0.5),
    pose({ preset: { name: "zoom-in", scale: 0.5 } }),
    pose({ preset: "blur-in", ease: "none" }, 0.5),
    pose({ preset: "flash" }, 0.5),
  ]);
  expect(faded).toEqual({ ...rest, x: rest.x + 12, opacity: 0.4 });
  expect(zoomed.w).toBeCloseTo(rest.w / 2, -0.5);
  expect(blurred.filter).toBe("grayscale(1) blur(6px)");
  expect(flashed.opacity).toBe(0.8);
});

test("options tune a preset, lists combine, and written keys win", async ({ open, page }) => {
  await open(PLAIN, { script });
  const cases = [
    [{ preset: { name: "fade-up", distance: 80 } }, 0, { y: 330, opacity: 0 }],
    [{ preset: { name: "fade-up", distance: " 2,5 REM" } }, 0, { y: 290, opacity: 0 }],
    [{ preset: { name: "slide-left", distance: "50%" } }, 0, { x: 300 }],
    [{ preset: ["fade-up", "zoom-in"] }, 0, { y: 274, w: 80, h: 80, opacity: 0 }],
    [{ preset: ["zoom-in", "pulse"] }, 1, {}],
    [{ preset: ["pulse", "flash"] }, 0.5, { w: 106, h: 106 }],
    [{ preset: "fade-up", from: { y: 60 } }, 0, { y: 310, opacity: 0 }],
    [{ preset: "rotate-in", from: { rotate: 0, autoAlpha: 0.5 } }, 0, { opacity: 0.5 }],
    [{ preset: "bounce-up", from: { y: 40 }, ease: "none" }, 0.5, { y: 270, opacity: 0.5 }],
    [{ preset: "shake", to: { x: 70 }, ease: "none" }, 0.5, { x: 285 }],
    [{ preset: { name: "pulse", scale: 2 }, ease: "none" }, 0.125, { w: 125, h: 125 }],
    [{ preset: "fade-up", responsive: { md: { preset: "fade-left" } } }, 0, { x: 274, opacity: 0 }],
    ...["fadeInUp", " Fade Up ", "FADE_UP"].map((preset) => [{ preset }, 0, { y: 274, opacity: 0 }]),
  ];
  const seen = await page.evaluate((list) => list.map(([config, at]) => pose(config, at)), cases);
  expect(seen).toEqual(cases.map(([, , changes]) => ({ ...REST, ...changes })));
});

test("timing is the caller's, then the preset's, then the page's", async ({ open, page }) => {
  await open(PLAIN);
  const durations = await page.evaluate(() => {
    Motion.configure({ defaults: { duration: 2 } });
    const configs = [{ preset: "fade" }, { preset: "pulse" }, { preset: "pulse", duration: 3 }];
    return configs.map((config) => Motion("t", "#a", config).duration());
  });
  expect(durations).toEqual([2, 0.8, 3]);
});

test("users register their own, and can build on or replace a built-in", async ({ open, page }) => {
  await open(PLAIN, { script });
  const seen = await page.evaluate(() => {
    const { definePreset, getPresetNames } = cuelight;
    Motion.use(
      definePreset("Drop", ({ distance = 10 }) => ({ from: { y: -distance } })),
      definePreset("card", { preset: ["fade-left", "drop"], from: { opacity: 0.5 } }),
      definePreset("fade-up", { preset: { name: "fade-up", distance: 100 } }),
    );
    const presets = ["drop", { name: "card", distance: 30 }, "fade-up"];
    return [...presets.map((preset) => pose({ preset })), getPresetNames().slice(-2)];
  });
  expect(seen).toEqual([
    { ...REST, y: 240 },
    { ...REST, x: 280, y: 220, opacity: 0.5 },
    { ...REST, y: 350, opacity: 0 },
    ["Drop", "card"],
  ]);
});

test("a mistake is named, and changes nothing", async ({ open, page }) => {
  await open(PLAIN);
  const before = await markup(page);
  const errors = await page.evaluate(() => {
    Motion.use(
      cuelight.definePreset("loop", { preset: "loop" }),
      cuelight.definePreset("wide", { media: "md" }),
    );
    const mistakes = ["fade-upp", "constructor", "loop", "wide", 3, {}, { name: "fade", distanse: 1 }];
    return [...mistakes, { name: "fade", distance: "far" }].map((preset) => {
      try {
        Motion("t", "#a", { preset });
      } catch (error) {
        return `${error.code}: ${error.message}`;
      }
    });
  });
  expect(errors).toEqual(
    [
      /^unknown-preset: .*"t": `preset` "fade-upp" is not a preset. Did you mean `fade-up`/,
      /^unknown-preset: .*getPresetNames/,
      /^unknown-preset: .*builds on itself/,
      /^invalid-value: .*"wide" cannot hold `media`/,
      /^invalid-value: .*`preset` must be a string, not 3/,
      /^invalid-value: .*`preset` must be a string, not undefined/,
      /^unknown-key: .*Did you mean `distance`/,
      /^invalid-value: .*`distance` must be px or a length/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  await expectMarkup(page, before);
});

test("under reduced motion entrances, accents and loops all rest", async ({ open, page }) => {
  await open(PLAIN, { script, reducedMotion: true });
  const seen = await page.evaluate(async () => {
    const looks = [];
    for (const preset of ["bounce-up", "tada", "spin", "blink", "shimmer"]) {
      Motion("t", "#a", { preset }).onPageLoad();
      await frames(3);
      looks.push(look());
    }
    return looks;
  });
  expect(seen).toEqual(Array(5).fill(REST));
});

test("no entrance that waits on a phone's screen adds a horizontal scrollbar", async ({ open, page }) => {
  await page.setViewportSize({ width: 375, height: 600 });
  await open(`<main>${square("a", "width:auto;height:500px")}</main>`);
  const tooWide = await page.evaluate(async () => {
    const entrances = cuelight.getPresetNames().filter((name) => /^[a-z]+-(in|left|right|up)$/.test(name));
    const root = document.documentElement;
    return [...entrances, { name: "zoom-in", scale: 1.3 }].filter((preset) => {
      const timeline = Motion("t", "#a", { preset }).onPageLoad({ timing: "after" });
      const overflows = [0, 0.3].some(
        (at) => (timeline.pause().progress(at), root.scrollWidth > root.clientWidth),
      );
      timeline.kill();
      return overflows;
    });
  });
  expect(tooWide).toEqual([]);
});
