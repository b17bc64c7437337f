// What split, mask, count, roll and typing have in common.
import { readFile } from "node:fs/promises";
import { expectAccessible } from "../support/accessibility.js";
import { eventually, expectOpacity } from "../support/probes.js";
import { gap } from "../support/scenery.js";
import { expect, test } from "../support/test.js";
import { AS_IT_WAS, rememberNodes, textsOf } from "../support/text.js";

const CONFIGS = {
  chars: { split: "chars", from: { opacity: 0 }, stagger: 0.01 },
  lines: { split: "lines", mask: true, from: { opacity: 0 } },
  count: { count: true },
  roll: { roll: true },
  typing: { typing: true },
};

const SAMPLES = Object.keys(CONFIGS)
  .map((id) => `<p id="${id}">Row 42</p>`)
  .join("");
const READABLE = Object.keys(CONFIGS).map(() => "Row 42");

/** Each sample's text, if none of it is transparent. */
const readable = () =>
  $$("p").map((sample) => {
    const pieces = [...sample.querySelectorAll("cuelight-char, cuelight-line")];
    return pieces.every((piece) => css(piece, "opacity") === "1") && sample.textContent;
  });

const revealOnScroll = (page, options) =>
  page.evaluate(
    ([configs, scroll]) =>
      Object.entries(configs).forEach(([id, config]) => Motion(id, `#${id}`, config).onScroll(scroll)),
    [CONFIGS, options],
  );

// Both render: an only child, which is written through `textContent`, and text among siblings, through `nodeValue`.
const APPS = {
  React: `
    import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    const root = createRoot($("#app"));
    const App = ({ text, badge }) => (
      <main>
        <p>{text}</p>
        <p>{badge && <i>new </i>}{text}{badge ? <u> now</u> : " soon"}{!badge && "!"}</p>
      </main>
    );
    window.render = (state) => flushSync(() => root.render(state && <App {...state} />));`,
  Vue: `
    import { h, render } from "vue";
    const view = ({ text, badge }) =>
      h("main", [
        h("p", text),
        h("p", [badge && h("i", "new "), text, badge ? h("u", " now") : " soon", !badge && "!"]),
      ]);
    window.render = (state) => render(state && view(state), $("#app"));`,
};

for (const [framework, source] of Object.entries(APPS)) {
  test(`${framework} goes on updating the text`, async ({ open, page, bundle }) => {
    await open('<div id="app"></div>', { script: `import "${await bundle(source)}";` });
    const states = [
      { text: "Row 12", badge: false },
      { text: "Row 345", badge: false },
      { text: "Row 345", badge: true },
      { text: "", badge: true },
      { text: "Seat 6", badge: false },
    ];
    const expected = states.map(({ text, badge }) => [text, badge ? `new ${text} now` : `${text} soon!`]);
    for (const config of Object.values(CONFIGS)) {
      const result = await page.evaluate(
        async ([own, all]) => {
          const texts = () => $$("p").map((element) => element.textContent);
          window.render(all[0]);
          Motion("t", "p", own).progress(1);
          const seen = [];
          for (const state of all) {
            window.render(state);
            await frames(1);
            seen.push(texts());
          }
          const standIns = $$("p:has(cuelight-text)").length;
          // An update and a kill in one tick, then an update of the restored nodes.
          window.render(all[1]);
          Motion.kill("t");
          seen.push(texts());
          window.render(all[2]);
          seen.push(texts());
          const left = $$("cuelight-text").length;
          Motion("t", "p", own).progress(0.5);
          window.render(null);
          await frames(1);
          Motion.kill("t");
          return { seen, standIns, left, html: $("#app").innerHTML };
        },
        [config, states],
      );
      const seen = [...expected, expected[1], expected[2]];
      expect(result, JSON.stringify(config)).toEqual({ seen, standIns: 2, left: 0, html: "" });
    }
  });
}

test("normalize() loses no text, and neither does kill(false)", async ({ open, page }) => {
  await open(SAMPLES);
  await page.evaluate(async (configs) => {
    for (const [id, config] of Object.entries(configs)) Motion(id, `#${id}`, config).progress(1);
    document.body.normalize();
    await frames(1);
  }, CONFIGS);
  expect(await page.evaluate(readable)).toEqual(READABLE);
  const [moving, frozen] = await page.evaluate(async () => {
    const before =
      Motion.getAll().map((timeline) => timeline.progress(0.5)) && $$("p").map((p) => p.textContent);
    for (const timeline of Motion.getAll()) timeline.kill(false);
    await frames(1);
    return [before, $$("p").map((p) => p.textContent)];
  });
  expect(frozen).toEqual(moving);
  expect(frozen).not.toEqual(READABLE);
  await page.evaluate(() => $$("p").forEach((sample) => (sample.firstChild.data = "Later")));
  expect(await page.evaluate(() => $$("p").map((sample) => sample.innerHTML))).toEqual(
    READABLE.map(() => "Later"),
  );
});

test("they scrub under a strict CSP, and leave the same nodes", async ({ open, page }) => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  await open(`<div></div>${SAMPLES}<div></div>`, { headers: { "content-security-policy": policy } });
  await page.evaluate(() => $$("div").forEach((room) => (room.style.height = "1500px")));
  const asItWas = await rememberNodes(page);
  await revealOnScroll(page, { scrub: true, end: "top center" });
  const waiting = [false, false, "Row 0", expect.stringMatching(/^Row 0/), ""];
  await eventually(page, readable, waiting);
  expect(await page.evaluate(() => css("cuelight-char", "display"))).toBe("inline-block");
  await page.evaluate(() => scrollToY(1500));
  await eventually(page, readable, READABLE);
  await page.evaluate(() => scrollToY(0));
  await eventually(page, readable, waiting);
  await page.evaluate(() => Motion.killAll());
  expect(await asItWas()).toEqual(AS_IT_WAS);
});

test("paper gets the whole text, and the screen is as before afterwards", async ({ open, page }) => {
  await open(`<h1>Fallback</h1>${gap(2000)}${SAMPLES}`);
  await revealOnScroll(page, {});
  await page.evaluate(() =>
    Motion("loop", "h1", { typing: { text: ["One", "Two"], loop: true } }).progress(0.9),
  );
  const screen = await page.evaluate(readable);
  expect(screen).not.toContain("Row 42");
  // Read within the event, since nothing else runs before the print layout.
  const paper = await page.evaluate(
    `dispatchEvent(new Event("beforeprint")), [$("h1").textContent, ...(${readable})()]`,
  );
  expect(paper).toEqual(["One", ...READABLE]);
  expect(await textsOf(page, "cuelight-line")).toEqual([]);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await eventually(page, readable, screen);
});

test("reduced motion shows the whole text at once, and loops rest", async ({ open, page }) => {
  await open(`<h1>Fallback</h1><h2>Wave</h2>${gap(2000)}${SAMPLES}`, { reducedMotion: true });
  await page.evaluate(() => {
    Motion("loop", "h1", { typing: { text: ["One", "Two"], loop: true } }).onPageLoad();
    Motion("wave", "h2", { split: "chars", to: { opacity: 0.2 }, repeat: -1 }).onPageLoad();
  });
  for (const options of [{}, { scrub: true }]) {
    await revealOnScroll(page, options);
    expect(await page.evaluate(readable)).toEqual(READABLE);
  }
  expect(await textsOf(page, "h1")).toEqual(["One"]);
  await expectOpacity(page, "h2 cuelight-char", 1);
  expect(await page.evaluate(() => Motion.getAll().some((timeline) => timeline.isActive()))).toBe(false);
});

test("bad options are refused by name", async ({ open, page }) => {
  await open("<p>42</p>");
  const cases = [
    [{ count: 42 }, "count"],
    [{ count: { to: "many" } }, "to"],
    [{ count: { decimal: 1 } }, "decimal"],
    [{ count: { locale: "?" } }, "locale"],
    [{ roll: { format: "0.00" } }, "format"],
    [{ roll: { format: { style: "currency" } } }, "format"],
    [{ typing: { text: [] } }, "text"],
    [{ typing: { text: ["a", 1] } }, "text"],
    [{ typing: { speed: 0.05 } }, "speed"],
  ];
  const keys = await page.evaluate(
    (all) =>
      all.map(([config]) => {
        try {
          Motion("t", "p", config);
        } catch (error) {
          return error.name === "MotionError" && error.key;
        }
      }),
    cases,
  );
  expect(keys).toEqual(cases.map(([, key]) => key));
});

for (const name of ["split", "mask", "scrubbed-words", "shimmer", "font-weight", "count", "roll", "typing"]) {
  test(`the ${name} example moves, and passes axe-core`, async ({ open, page }) => {
    const folder = "/examples/demo/gallery/effects/";
    const source = await readFile(new URL(`../..${folder}${name}.html`, import.meta.url), "utf8");
    const [, head, body] = /(<meta\s+name="description".*)<\/head>\s*<body>(.*)<\/body>/s.exec(source);
    await page.setViewportSize({ width: 340, height: 380 });
    await open(body, { head: `<base href="${folder}">${head}` });
    const looks = await page.evaluate(() =>
      [0.3, 1].map((progress) => Motion.getAll()[0].pause().progress(progress) && $("main").innerHTML),
    );
    expect(looks[0]).not.toBe(looks[1]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(340);
    await expectAccessible(page);
  });
}
