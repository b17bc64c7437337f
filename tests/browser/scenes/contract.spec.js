/* global marquee */
import { eventually, expectMarkup, markup } from "../../support/probes.js";
import { NO_LEAKS, watchLeaks } from "../../support/watchLeaks.js";
import { test, expect } from "./stage.js";

const SCENES = [
  ["parallax", { speedStep: 0.2 }],
  ["horizontalScroll", {}],
  ["steps", { snap: false }],
  ["progressIndicator", {}],
  ["progressIndicator", { type: "ring" }],
  ["progressIndicator", { type: "dots", count: 3 }],
  ["stickyHeader", { hide: true, to: { opacity: 0.5 } }],
  ["marquee", {}],
  ["textLoop", {}],
  ["compareSlider", { scroll: true }],
];

const section = (id) =>
  `<section id="${id}"><div class="host"><p>One</p><p>Two</p><p>Three</p></div></section>`;
const PAGE = `${section("a")}${section("b")}<footer></footer>`;

test.beforeEach(async ({ page, serve, stage }) => {
  await page.addInitScript(watchLeaks);
  await stage(PAGE, {
    head: `<link rel="stylesheet" href="${serve("/look.css", "p{width:450px;height:80px}footer{height:3000px}")}">`,
    headers: { "content-security-policy": "default-src 'self'; require-trusted-types-for 'script'" },
  });
});

test("under a strict CSP, each scene is one timeline that every kind of ending takes back", async ({
  page,
}) => {
  const before = await markup(page);
  const faults = await page.evaluate(async (scenes) => {
    const html = () => document.documentElement.outerHTML;
    const [clean, nodes, found] = [html(), $$("p"), []];
    const endings = [() => Motion.kill("x"), () => Motion.killAll(), (context) => context.revert()];
    for (const [scene, options] of scenes) {
      for (const [index, end] of endings.entries()) {
        const fault = (what) => found.push(`${scene}, ending ${index}: ${what}`);
        const other = $("#a").outerHTML;
        const make = () => window[scene]("x", ".host", options).progress();
        // The second takes the place of the first.
        const context = Motion.context(() => [make(), make()], "#b");
        await scrollToY(index * 200);
        if (Motion.getAll().length !== 1) fault("not one timeline");
        if (html() === clean) fault("did nothing");
        if ($("#a").outerHTML !== other) fault("left its context");
        if (nodes.some((node) => node.parentNode.className !== "host")) fault("moved a node");
        end(context);
        await Promise.resolve();
        if (html() !== clean || $("#b .host").scrollLeft) fault(html());
      }
    }
    return found;
  }, SCENES);
  expect(faults).toEqual([]);
  await expectMarkup(page, before);
  await eventually(page, () => leaks(), NO_LEAKS);

  // The app's `transition: all` delays neither a scene's layout nor its end.
  const running = await page.evaluate(async (scenes) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(".host, p { transition: all 100s }");
    document.adoptedStyleSheets = [sheet];
    const transitions = async () => {
      await frames(1);
      return document.getAnimations().flatMap((one) => one.transitionProperty ?? []);
    };
    await transitions();
    window.horizontalScroll("x", "#a .host");
    const found = await transitions();
    for (const [scene, options] of [...scenes, ["progressIndicator", { type: "dots" }]]) {
      window[scene]("x", "#a .host", options).progress(0.5);
      await transitions();
      Motion.kill("x");
      found.push(...(await transitions()).map((property) => `${scene}: ${property}`));
    }
    return found;
  }, SCENES);
  expect(running).toEqual([]);
});

test("`media` switches a scene off and on", async ({ page }) => {
  const before = await markup(page);
  await page.evaluate((scenes) => {
    scenes.forEach(([scene, options], index) =>
      window[scene](`x${index}`, "#a .host", { ...options, media: "md" }),
    );
  }, SCENES);
  expect(await markup(page)).not.toBe(before);
  await page.setViewportSize({ width: 500, height: 800 });
  await expectMarkup(page, before);
  await page.setViewportSize({ width: 1000, height: 800 });
  await expect(page.getByRole("slider")).toHaveCount(1);
});

test("a mistake names the timeline and the key, and leaves the old timeline be", async ({ page }) => {
  const mistakes = [
    ["parallax", { sped: 1 }, "unknown-key", "sped"],
    ["parallax", { responsive: { md: { speed: "fast" } } }, "invalid-value", "speed"],
    ["parallax", { responsive: { medium: {} } }, "invalid-value", "responsive"],
    ["horizontalScroll", { speed: 0 }, "invalid-value", "speed"],
    ["horizontalScroll", { start: "soon" }, "invalid-value", "start"],
    ["steps", { exit: "fade-away" }, "unknown-preset", "exit"],
    ["steps", { pin: "##" }, "invalid-selector", "pin"],
    ["progressIndicator", { timeline: "y", section: "p" }, "invalid-value", "section"],
    ["progressIndicator", { timeline: "x" }, "timeline-cycle", "onTimeline"],
    ["stickyHeader", { to: { colour: "red" } }, "unknown-key", "colour"],
    ["marquee", { direction: "west" }, "invalid-value", "direction"],
    ["marquee", 60, "invalid-value", "marquee"],
    ["textLoop", { hold: -1 }, "invalid-value", "hold"],
    ["compareSlider", { position: 50 }, "invalid-value", "position"],
    ["compareSlider", { reducedMotion: "often" }, "invalid-value", "reducedMotion"],
  ];
  const seen = await page.evaluate((all) => {
    const old = marquee("x", "#a .host", { speed: " 80 PX", direction: "Right " }).pause();
    return all.map(([scene, options]) => {
      try {
        return window[scene]("x", "#a .host", options);
      } catch ({ code, key, timeline }) {
        return [code, key, timeline, Motion("x") === old && old.duration() > 0];
      }
    });
  }, mistakes);
  expect(seen).toEqual(mistakes.map(([, , code, key]) => [code, key, "x", true]));
});

test("a missing, empty, hidden or one-child target does no harm", async ({ page, logs }) => {
  const faults = await page.evaluate(async (scenes) => {
    $("#a .host").replaceChildren();
    $("#b .host").replaceChildren($("#b p"));
    const hidden = Object.assign($("#b .host").cloneNode(true), { hidden: true });
    $("#b").append(hidden);
    const found = [];
    for (const [scene, options] of scenes) {
      window[scene]("none", ".missing", options);
      window[scene]("x", ".host", options);
      await scrollToY(scrollY ? 0 : 100);
      if (box(hidden).height) found.push(`${scene} shows what is hidden`);
      if (!$("#b p").checkVisibility({ opacityProperty: true, visibilityProperty: true }))
        found.push(`${scene} hides an only child`);
      Motion.killAll();
    }
    return found;
  }, SCENES);
  expect(faults).toEqual([]);
  expect(logs.warnings).toEqual([
    '[cuelight] "none": nothing matches ".missing".',
    '[cuelight] "x": the target needs two children: before and after.',
  ]);
});
