import { eventually, expectEdge, expectOpacity } from "../../support/probes.js";
import { test as base, expect } from "../../support/test.js";
import { builds } from "./builds.js";

const test = base.extend({
  /** Mounts `template` with the page's reactive `state`, and the `components` that the source defines. */
  mount: ({ open, bundle }, use) =>
    use(async (template, source, head) => {
      const url = await bundle(
        `import { Motion } from "cuelight";
        import { scrollBehavior, useMotion, useSmoothScroll, vMotion } from "cuelight/vue";
        import { createApp, nextTick, reactive, ref } from "vue";
        const state = reactive({ page: "Story" });
        Object.assign(window, { state, nextTick, scrollBehavior });
        ${source}
        const app = createApp({ components, setup: () => ({ state }), template: ${JSON.stringify(template)} });
        app.config.errorHandler = (error) => (window.thrown = error);
        app.directive("motion", vMotion).mount("#host");`,
        builds.Vue("client"),
      );
      await open(`<div id="host"></div>`, { head, script: `await import("${url}");` });
    }),
});

const PAGES = `const components = {
  Story: {
    setup() {
      const scope = ref();
      useMotion(() => Motion("story", "#pin", { to: { x: 400 } }).onScroll({ pin: true, scrub: true, end: "+=1000" }), { scope });
      useSmoothScroll();
      return { scope };
    },
    template: '<div id="story" ref="scope"><div id="pin" style="height:1500px" /><p id="far" v-motion="{ from: { opacity: 0 } }">Far</p></div>',
  },
  Other: { template: '<div id="other" style="height:3000px" />' },
};`;

/** A leave transition that lasts until the test calls `state.done`. */
const leaving = (inner) =>
  `<Transition mode="out-in" :css="false" @leave="(_, done) => (state.done = done)">${inner}</Transition>`;
const PAGE = `<component :is="state.page" />`;
const KEPT = `<KeepAlive>${PAGE}</KeepAlive>`;

const go = (page, name) =>
  page.evaluate((to) => window.nextTick((window.state.page = to) && undefined), name);
const counts = () => [
  Motion.getAll().length,
  $$("cuelight-spacer").length,
  $("html").classList.contains("lenis"),
];

async function expectPinned(page) {
  await eventually(page, counts, [2, 1, true]);
  await page.evaluate(() => scrollToY(500));
  await expectEdge(page, "#pin", "left", 200);
  await expectEdge(page, "#pin", "top", 0);
  await expectOpacity(page, "#far", 0);
}

test("<KeepAlive> reverts a page that is put away, and sets it up when it is back", async ({
  page,
  mount,
}) => {
  await mount(KEPT, PAGES);
  await page.evaluate(() => void (window.far = $("#far")));
  for (let round = 0; round < 2; round++) {
    await expectPinned(page);
    await go(page, "Other");
    await eventually(page, counts, [0, 0, false]);
    expect(await page.evaluate(() => window.far.getAttribute("style"))).toBe(null);
    await go(page, "Story");
  }
  expect(await page.evaluate(() => window.far === $("#far"))).toBe(true);
});

for (const [name, inner] of [
  ["<Transition>", PAGE],
  ["<Transition> with <KeepAlive>", KEPT],
]) {
  test(`${name}: a page holds still until it has left`, async ({ page, mount }) => {
    await mount(leaving(inner), PAGES);
    await expectPinned(page);
    await go(page, "Other");
    await page.evaluate(() => frames());
    expect(
      await page.evaluate(() => [box("#pin").left, box("#pin").top, css("#far", "opacity")].map(Math.round)),
    ).toEqual([200, 0, 0]);
    await page.evaluate(() => window.state.done());
    await eventually(page, counts, [0, 0, false]);
    await go(page, "Story");
    await page.evaluate(() => window.state.done());
    await expectPinned(page);
  });
}

test("positions are true after a page has slid in, and an entering element ends at rest", async ({
  page,
  mount,
}) => {
  await mount(
    `<Transition appear>${PAGE}</Transition><Transition appear><p id="both" v-motion="{ from: { opacity: 0 }, trigger: 'onPageLoad' }">Text</p></Transition>`,
    PAGES,
    `<style>.v-enter-from { opacity: 0; transform: translateY(120px) } .v-enter-active { transition: all 0.3s }</style>`,
  );
  await eventually(
    page,
    () => [$$(".v-enter-active").length, Motion("story").inspect().ranges[0].start],
    [0, 0],
  );
  await eventually(page, () => [css("#both", "opacity"), $("#both").getAttribute("style") || ""], ["1", ""]);
});

test("v-motion follows a change deep in a reactive config, and survives a bad one", async ({
  page,
  mount,
}) => {
  await mount(
    `<p v-motion="state.config">Text</p>`,
    `const components = {}; state.config = { to: { x: 10 }, duration: 0.05, trigger: "onPageLoad" };`,
  );
  await expectEdge(page, "p", "left", 10);
  await page.evaluate(() => void (window.state.config.to.x = 70));
  await expectEdge(page, "p", "left", 70);
  await page.evaluate(() => void (window.state.config.duraton = 1));
  await eventually(page, () => [window.thrown?.key, box("p").left], ["duraton", 70]);
  await page.evaluate(() => void (window.state.config = false));
  await eventually(page, () => [Motion.getNames(), $("p").getAttribute("style")], [[], null]);
});

test("scrollBehavior waits for the old page to leave and the new one to be long enough", async ({
  page,
  mount,
}) => {
  await mount(leaving(PAGE), PAGES);
  const seen = await page.evaluate(async () => {
    const route = (path, hash = "") => ({ path, hash, matched: [{}] });
    const { scrollBehavior, state } = window;
    const results = [];
    state.page = "Other";
    await window.nextTick();
    const top = scrollBehavior(route("/b"), route("/a"), null).then((position) => results.push(position));
    await frames();
    results.push("left");
    state.done();
    await top;

    const back = scrollBehavior(route("/a"), route("/b"), { left: 0, top: 5000 }).then((position) =>
      results.push(position),
    );
    await frames();
    results.push("grown");
    $("#other").style.height = "9000px";
    await back;

    const overtaken = scrollBehavior(route("/a"), route("/b"), { left: 0, top: 50_000 });
    await frames();
    dispatchEvent(new Event("wheel"));
    results.push(await overtaken, await scrollBehavior(route("/a"), route("/a"), null));

    $("#other").innerHTML = `<div style="height:1200px"></div><div id="1st"></div>`;
    await scrollBehavior(route("/a", "#1st"), route("/a"), null);
    return [...results, scrollY];
  });
  expect(seen).toEqual(["left", { left: 0, top: 0 }, "grown", { left: 0, top: 5000 }, false, false, 1200]);
});
