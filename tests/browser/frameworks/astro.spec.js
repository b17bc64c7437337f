// The client router's events are sent by the test here. The example app runs on the real router.
import { animate } from "cuelight/astro";
import { eventually, expectEdge, expectOpacity } from "../../support/probes.js";
import { gap, square } from "../../support/scenery.js";
import { test, expect } from "../../support/test.js";

const attributes = (props) => Object.entries(animate(props)).map(([name, value]) => `${name}='${value}'`);

const IMPORTS = `import { animateAll, onPage, watchInView, watchScrollProgress } from "cuelight/astro";`;

/** Does what the router does, in its order. */
async function navigate([html, top = 0]) {
  const event = Object.assign(new Event("astro:before-swap"), {
    swap: () => (document.body.innerHTML = html),
  });
  await (async () => {
    document.dispatchEvent(event);
    window.atSwap = Motion.getAll().length;
    event.swap();
  })();
  scrollTo(0, top);
  document.dispatchEvent(new Event("astro:after-swap"));
  document.dispatchEvent(new Event("astro:page-load"));
}

test("a set-up runs once a page, and its pin has room before the scroll is restored", async ({
  page,
  open,
}) => {
  const story = square("pin") + gap(900);
  await open(story, {
    script: `${IMPORTS}
      window.runs = 0;
      window.end = onPage(() => {
        runs++;
        Motion.smoothScroll();
        Motion("story", "#pin", { to: { x: 400 } }).onScroll({ pin: true, scrub: true, end: "+=2000" });
      });
      document.dispatchEvent(new Event("astro:page-load"));`,
  });
  await page.evaluate(navigate, [story, 1000]);
  await expectEdge(page, "#pin", "left", 200);
  const state = () => [
    window.runs,
    window.atSwap,
    Motion.getAll().length,
    $("html").classList.contains("lenis"),
  ];
  await eventually(page, state, [2, 0, 1, true]);
  await page.evaluate(() => window.end());
  await page.evaluate(navigate, [story]);
  await eventually(page, state, [2, 0, 0, false]);
});

test("with a scope it runs for each match, and one that throws stops no other", async ({
  page,
  open,
  logs,
}) => {
  const cards = ["a", "bad", "b"].map((id) => `<div class="card" id="${id}"><p>Text</p></div>`).join("");
  await open(`${cards}<p>Outside</p>`, {
    script: `${IMPORTS}
      onPage((_, card) => {
        Motion.set("p", { x: 30 });
        if (card.id === "bad") throw new Error("bad card");
      }, { scope: ".card" });`,
  });
  const lefts = () => $$("p").map((text) => box(text).left);
  await eventually(page, lefts, [30, 0, 30, 0]);
  await expect.poll(() => logs.errors.length).toBe(1);
  expect(logs.errors.pop()).toContain("bad card");
  await page.evaluate(navigate, [`<p>Outside</p><div class="card"><p>Text</p></div>`]);
  await eventually(page, lefts, [0, 30]);
});

test("attributes, progress and in-view state end with their page", async ({ page, open, logs }) => {
  const html = `<p data-cuelight="{oops">Bad</p>${gap(2000)}<h1 ${attributes({ from: { opacity: 0 }, duration: 0.05 })}>Title</h1>`;
  await open(html, {
    script: `${IMPORTS}
      window.seen = {};
      onPage(() => {
        animateAll();
        watchScrollProgress("page", (progress) => (seen.progress = progress));
        watchInView($("h1"), (inView) => (seen.inView = inView));
      });`,
  });
  await expectOpacity(page, "h1", 0);
  await page.evaluate(() => scrollToY(9000));
  await expectOpacity(page, "h1", 1);
  await eventually(page, () => window.seen, { progress: 1, inView: true });
  expect(logs.warnings).toEqual([expect.stringContaining("data-cuelight")]);

  await page.evaluate(
    (value) => ($("h1").dataset.cuelight = value),
    animate({ to: { x: 25 }, duration: 0.05 })["data-cuelight"],
  );
  await expectEdge(page, "h1", "left", 25);
  await page.evaluate(navigate, ["<p>Next</p>"]);
  expect(await page.evaluate(() => window.atSwap)).toBe(0);
  expect(() => animate({ onComplete() {} })).toThrow(/`onComplete` is a function/);
});
