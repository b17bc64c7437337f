// The same small app in each framework: rendered on a server, then hydrated or mounted, updated and unmounted.
import path from "node:path";
import { eventually } from "../../support/probes.js";
import { test, expect } from "../../support/test.js";
import { builds } from "./builds.js";
import { renderOnServer } from "./renderOnServer.js";
import { installTools } from "./tools.js";

const STYLE = `<style>
  body, p, h1 { margin: 0 }
  section { position: relative; height: 4000px }
  #far { position: absolute; top: 2000px; width: 100px; height: 200px }
</style>`;

const PROPS = { x: 40, label: "first" };

/** Gives the page `find`, which looks into a shadow root too. */
const script = (url) => `import { mount } from "${url}";
  window.find = (selector) => ($("#host > *")?.shadowRoot ?? $("#host")).querySelector(selector);
  window.app = await mount($("#host"), ${JSON.stringify(PROPS)});`;

const expectLefts = (page, x) =>
  eventually(
    page,
    () => [window.find(".item"), window.find("h1"), "#other"].map((item) => item && box(item).left),
    [x, x, 0],
  );

const expectText = (page, selector, text) =>
  eventually(page, (one) => window.find(one).textContent.trim(), text, selector);

// Angular's compiler is slow to start, and the first run installs it.
test.describe.configure({ timeout: 300_000 });
test.beforeAll(() => {
  test.setTimeout(300_000);
  installTools();
});

for (const [name, optionsFor] of Object.entries(builds)) {
  const folder = path.join(import.meta.dirname, "apps", name.split(" ")[0].toLowerCase());

  test(`${name}: renders on a server, mounts, updates and unmounts`, async ({ page, open, bundle, logs }) => {
    const { html, timelines } = await renderOnServer(
      path.join(folder, "server"),
      await optionsFor("server"),
      PROPS,
    );
    expect(html).toMatch(/<h1[^]*Title[^]*0\.00 false/);
    expect(timelines).toEqual([]);
    const url = await bundle(
      `export * from ${JSON.stringify(path.join(folder, "client"))}`,
      await optionsFor("client"),
    );
    await open(`<div id="host">${html}</div><p id="other" class="item">Other</p>`, {
      head: STYLE,
      script: script(url),
    });

    await test.step("selectors stay in the component, and the page's Motion has its timelines", async () => {
      await expectLefts(page, 40);
      await eventually(page, () => window.completed, "first");
      expect(await page.evaluate(() => Motion.getAll().length)).toBe(4);
    });

    await test.step("equal values restart nothing, and the latest callback is called", async () => {
      await page.evaluate(() => {
        window.before = Motion.getAll();
        window.app.update({ x: 40, label: "second" });
      });
      await expectText(page, "button", "second");
      await page.evaluate(() => frames());
      expect(await page.evaluate(() => Motion.getAll().map((one) => window.before.includes(one)))).toEqual(
        Array(4).fill(true),
      );
      await page.evaluate(() => void Motion("title").restart());
      await eventually(page, () => window.completed, "second");
    });

    await test.step("other values do", async () => {
      await page.evaluate(() => void window.app.update({ x: 90, label: "second" }));
      await expectLefts(page, 90);
      expect(await page.evaluate(() => Motion.getAll().length)).toBe(4);
    });

    await test.step("a handler's work is adopted", async () => {
      await page.getByRole("button").click();
      await eventually(page, () => [window.find(".item"), "#other"].map((item) => css(item, "opacity")), [
        "0.5",
        "1",
      ]);
    });

    await test.step("smooth scroll moves progress and in-view state", async () => {
      await eventually(page, () => window.scroller.lenis?.options.lerp, 0.5);
      for (const [top, text] of [
        [1700, "0.50 true"],
        [2600, "1.00 false"],
        [0, "0.00 false"],
      ]) {
        await page.evaluate((y) => window.scroller.scrollTo(y), top);
        await expectText(page, "output", text);
      }
    });

    if (name === "Lit") {
      await test.step("an element that is put back is set up again", async () => {
        await page.evaluate(() => void (window.element = $("test-app")).remove());
        await eventually(page, () => Motion.getNames(), []);
        await page.evaluate(() => $("#host").append(window.element));
        await expectLefts(page, 90);
      });
    }

    if (name === "Angular") {
      await test.step("frames run outside the zone, also for what a handler started", () =>
        eventually(page, () => [...new Set(window.zones)], ["<root>"]));
    }

    await test.step("unmounting leaves nothing", async () => {
      await page.evaluate(() => {
        window.kept = [window.find(".item"), window.find("h1")];
        window.app.unmount();
      });
      await eventually(
        page,
        () => [
          Motion.getNames(),
          $("html").className,
          ...window.kept.map((item) => item.getAttribute("style")),
        ],
        [[], "", null, null],
      );
    });
    expect(logs.warnings).toEqual([]);
  });
}
