import { readFileSync } from "node:fs";
import { eventually, expectEdge, expectOpacity } from "../../support/probes.js";
import { test as base, expect } from "../../support/test.js";
import { builds } from "./builds.js";

const test = base.extend({
  /** Renders the source's `App` in StrictMode. `render(props)` on the page renders it again. */
  mount: ({ open, bundle }, use) =>
    use(async (source) => {
      const url = await bundle(
        `import { Motion } from "cuelight";
        import { Animate, SmoothScroll, useInView, useMotion, useScrollProgress, useSmoothScroll } from "cuelight/react";
        import { Activity, StrictMode, useLayoutEffect, useRef } from "react";
        import { flushSync } from "react-dom";
        import { createRoot } from "react-dom/client";
        ${source}
        const root = createRoot($("#host"), { onUncaughtError: (error) => (window.thrown = error) });
        window.render = (props) => flushSync(() => root.render(<StrictMode><App {...props} /></StrictMode>));
        render({});`,
        builds["React 19"](),
      );
      await open(`<div id="host"></div>`, { script: `await import("${url}");` });
    }),
});

test('the build starts with "use client"', { tag: "@chromium" }, () => {
  for (const file of ["react.js", "react.cjs"]) {
    expect(readFileSync(new URL(`../../../dist/${file}`, import.meta.url), "utf8")).toMatch(/^"use client";/);
  }
});

test("an entrance is in place before the first paint, also with a parent's ref as scope", async ({
  page,
  mount,
  logs,
}) => {
  await mount(`
    function Child({ scope }) {
      useMotion(() => Motion("child", "p", { from: { opacity: 0 } }), { scope });
      return <p>Text</p>;
    }
    function App() {
      const scope = useRef(null);
      return <div ref={scope}><Child scope={scope} /><Animate as="h1" from={{ opacity: 0 }} trigger={false} /></div>;
    }
    requestAnimationFrame(() => (window.first = [css("p", "opacity"), css("h1", "opacity"), Motion.getAll().length]));`);
  await eventually(page, () => window.first, ["0", "0", 2]);
  expect(logs.warnings).toEqual([]);
});

test("<Animate> passes on props and its ref, follows `as`, and by default plays in view", async ({
  page,
  mount,
}) => {
  await mount(`
    window.ref = { current: null };
    const App = ({ as }) => (
      <Animate as={as} id="it" ref={ref} style={{ marginTop: 2000 }} onClick={() => (window.clicked = true)} from={{ opacity: 0 }} duration={0.05}>Text</Animate>
    );`);
  await page.evaluate(() => window.render({ as: "h2" }));
  await expectOpacity(page, "h2", 0);
  expect(
    await page.evaluate(() => [
      window.ref.current === $("h2"),
      $("h2").getAttributeNames(),
      Motion.getAll().length,
    ]),
  ).toEqual([true, ["id", "style"], 1]);
  await page.click("h2");
  await expectOpacity(page, "h2", 1);
  expect(await page.evaluate(() => window.clicked)).toBe(true);
});

test("<Activity> takes a pin and smooth scroll away while hidden, and brings them back", async ({
  page,
  mount,
}) => {
  await mount(`
    function Story() {
      useMotion(() => Motion("story", "#pin", { to: { x: 400 } }).onScroll({ pin: true, scrub: true, end: "+=1000" }));
      return <SmoothScroll><div id="pin" style={{ height: 900 }} /><Animate id="far" from={{ opacity: 0 }} /></SmoothScroll>;
    }
    const App = ({ mode = "visible" }) => <Activity mode={mode}><Story /></Activity>;`);
  const state = () => [
    Motion.getAll().length,
    $$("cuelight-spacer").length,
    $("html").classList.contains("lenis"),
    css("#far", "opacity"),
  ];
  for (let round = 0; round < 2; round++) {
    await eventually(page, state, [2, 1, true, "0"]);
    await page.evaluate(() => scrollToY(500));
    await expectEdge(page, "#pin", "left", 200);
    await expectEdge(page, "#pin", "top", 0);
    await page.evaluate(() => window.render({ mode: "hidden" }));
    await eventually(page, state, [0, 0, false, "1"]);
    expect(await page.evaluate(() => css("#pin", "display"))).toBe("none");
    await page.evaluate(() => window.render({}));
  }
});

test("scrolling renders nothing again unless state is asked for", async ({ page, mount }) => {
  await mount(`
    window.renders = 0;
    function App({ state }) {
      renders++;
      window.progress = useScrollProgress(null, { state, onChange: (value) => (window.told = value) });
      return <Animate style={{ height: 1800 }} to={{ x: 100 }} trigger={{ onScroll: { scrub: true } }} />;
    }`);
  const renders = await page.evaluate(() => window.renders);
  for (const top of [100, 250, 500]) {
    await page.evaluate((y) => scrollToY(y), top);
    await eventually(page, () => [window.progress.current, window.told], [top / 1000, top / 1000]);
  }
  expect(await page.evaluate(() => window.renders)).toBe(renders);
  await page.evaluate(() => window.render({ state: true }));
  await eventually(page, () => window.progress, 0.5);
  await page.evaluate(() => scrollToY(750));
  await eventually(page, () => window.progress, 0.75);
});

test("hooks follow a ref that is attached later, under reduced motion too", async ({ page, mount }) => {
  await mount(`
    Motion.configure({ reducedMotion: "always", defaults: { delay: 5 } });
    function App({ shown }) {
      const ref = useRef(null);
      window.seen = [useInView(ref), useInView(ref, { once: true }), useScrollProgress(ref, { state: true })];
      return <div style={{ height: 3000 }}>{shown && <div ref={ref} style={{ height: 200 }} />}</div>;
    }`);
  await eventually(page, () => window.seen, [false, false, 0]);
  await page.evaluate(() => window.render({ shown: true }));
  await eventually(page, () => window.seen, [true, true, 0.8]);
  await page.evaluate(() => scrollToY(1000));
  await eventually(page, () => window.seen, [false, true, 1]);
});

test("a child's early call reaches the parent's smooth scroll, whose options can change", async ({
  page,
  mount,
}) => {
  await mount(`
    function Child() {
      window.scroller = useSmoothScroll();
      useLayoutEffect(() => scroller.stop(), []);
    }
    const App = ({ lerp = 0.3 }) => <SmoothScroll lerp={lerp}><Child /></SmoothScroll>;`);
  await eventually(page, () => [window.scroller.lenis?.options.lerp, window.scroller.lenis?.isStopped], [
    0.3,
    true,
  ]);
  await page.evaluate(() => window.render({ lerp: 0.6 }));
  await eventually(page, () => window.scroller.lenis?.options.lerp, 0.6);
});

test("a trigger may be spelt as in markup, and an unknown one is named", async ({ page, mount }) => {
  await mount(
    `const App = ({ trigger = " Page-Load" }) => <Animate timeline="it" to={{ x: 9 }} trigger={trigger} />;`,
  );
  expect(await page.evaluate(() => Motion("it").inspect().triggers)).toEqual(["onPageLoad"]);
  await page.evaluate(() => window.render({ trigger: "kill" }));
  await eventually(page, () => [window.thrown?.name, window.thrown?.key, Motion.getNames()], [
    "MotionError",
    "trigger",
    [],
  ]);
  expect(await page.evaluate(() => window.thrown.message)).toMatch(/"kill".*onHover/);
});
