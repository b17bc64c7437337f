// Far targets also sleep when markup or components make them, and beside a scene or the inspector.
/* global autoInit, horizontalScroll, inspect, render */
import { eventually, expectEdge, expectOpacity } from "../../support/probes.js";
import { cards, gap } from "../../support/scenery.js";
import { expect, test } from "../../support/test.js";
import { builds } from "../frameworks/builds.js";

const head = "<style>html{overflow-anchor:none;scrollbar-width:none}</style>";
const script = `import { inspect } from "cuelight/devtools";
  import { autoInit } from "cuelight/markup";
  import { horizontalScroll } from "cuelight/scenes";
  Object.assign(window, { autoInit, horizontalScroll, inspect });`;

const REVEAL = { from: { opacity: 0, y: 24 }, duration: 0.02 };
const MARK = `data-motion="fade-up" data-motion-duration="20ms"`;

/** Jumps, and waits until the cards on screen show and those well below it do not. */
async function expectRevealedAt(page, top) {
  await page.evaluate((y) => scrollToY(y), top);
  const opacities = () => {
    const among = (isThere) => [
      ...new Set(
        $$(".card")
          .filter((card) => isThere(box(card)))
          .map((card) => css(card, "opacity")),
      ),
    ];
    return {
      onScreen: among(({ top, bottom }) => bottom > 0 && top < innerHeight - 200),
      below: among(({ top }) => top > innerHeight + 250),
    };
  };
  await eventually(page, opacities, { onScreen: ["1"], below: ["0"] });
}

const MARKED = {
  "each card": cards(160).replaceAll(`class="card"`, `class="card" ${MARK} data-motion-on="scroll"`),
  "their list": cards(160).replace(
    `class="grid"`,
    `class="grid" ${MARK} data-motion-on="scroll" data-motion-children data-motion-each`,
  ),
};

test("far cards with markup are added, changed, moved and removed", async ({ open, page }) => {
  await open("", { head, script });
  for (const [name, html] of Object.entries(MARKED)) {
    await test.step(`on ${name}`, async () => {
      await page.evaluate((body) => {
        document.body.innerHTML = body;
        scrollTo(0, 0);
        window.fresh = $(".card").cloneNode();
        window.reader = autoInit();
      }, html);
      await expectRevealedAt(page, 0);
      const removedStyle = await page.evaluate(async () => {
        const all = $$(".card");
        all[120].after(window.fresh);
        all[122].setAttribute("data-motion", "zoom-in");
        all[1].before(all[150]);
        // The first of its block of sleepers.
        all[96].remove();
        await frames(1);
        return all[96].getAttribute("style");
      });
      expect(removedStyle).toBe(null);
      await expectRevealedAt(page, 0);
      await expectRevealedAt(page, 5700);
      await page.evaluate(() => window.reader.revert());
      await expect(page.locator(".card[style]")).toHaveCount(0);
    });
  }
});

test("the inspector measures far cards before it draws, and leaves them to their reveal", async ({
  open,
  page,
}) => {
  await open(cards(80), { head, script });
  const rowsWhenMeasured = await page.evaluate(async (config) => {
    for (const card of $$(".card")) Motion("card", card, config).onScroll();
    await frames(1);
    // With rows between them, each measuring would lay the panel out anew.
    const rows = new Set();
    $(".card:last-child").getBoundingClientRect = function () {
      rows.add($("cuelight-inspector").shadowRoot.querySelectorAll("li").length);
      return Element.prototype.getBoundingClientRect.call(this);
    };
    inspect();
    await Promise.resolve();
    return [...rows];
  }, REVEAL);
  expect(rowsWhenMeasured).toEqual([0]);
  await expect(page.locator("li").last()).toContainText("start 3000");
  await expectRevealedAt(page, 2500);
});

const rail = (inside) => `<style>.rail>*{width:1000px;height:800px}</style><div class="rail">${inside}</div>`;

test("a crowd within a horizontalScroll follows its travel, and one below it follows its pin", async ({
  open,
  page,
}) => {
  const panel = `<section style="display:grid;grid-template-columns:repeat(5,1fr)">${"<p></p>".repeat(15)}</section>`;
  await open(gap(2000) + rail(panel.repeat(5)) + cards(160), { head, script });
  await page.evaluate(async (config) => {
    Motion("crowd", ".rail p, .card", config).onInView();
    await frames(1);
    horizontalScroll("tour", ".rail");
    await scrollToY(4000);
  }, REVEAL);
  await expectEdge(page, "section:nth-child(3)", "left", 0);
  await expectOpacity(page, "section:nth-child(3) p", 1);
  await expectOpacity(page, "section:nth-child(5) p, .card", 0);
  await expectRevealedAt(page, 8000);
  // Without the pin's room, cards that were far below are on screen.
  await page.evaluate(() => Motion.kill("tour"));
  await expectRevealedAt(page, 8000);
});

test("a list of React components is revealed as it is reordered, changed and cut", async ({
  open,
  page,
  bundle,
}) => {
  const app = await bundle(
    `
    import { Animate } from "cuelight/react";
    import { StrictMode } from "react";
    import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    const root = createRoot($(".grid"));
    const Card = ({ id, ...props }) => <Animate id={"card-" + id} className="card" {...${JSON.stringify(REVEAL)}} {...props} />;
    window.render = (list) => flushSync(() => root.render(<StrictMode>{list.map((props) => <Card key={props.id} {...props} />)}</StrictMode>));`,
    builds["React 19"](),
  );
  await open(cards(0), { head, script: `await import("${app}")` });
  const show = (list) => page.evaluate((all) => render(all), list);
  const list = Array.from({ length: 160 }, (_, id) => ({ id }));
  await show(list);
  await expectRevealedAt(page, 0);

  list[121].style = { color: "red" };
  list[122].from = { opacity: 0, x: 10 };
  list.splice(1, 0, ...list.splice(150, 1));
  list.splice(97, 1, { id: 160 });
  await show(list);
  await expectRevealedAt(page, 0);
  await expectRevealedAt(page, 5700);
  await expect(page.locator("#card-121")).toHaveAttribute("style", "color: red;");
  await show([]);
  expect(await page.evaluate(() => Motion.getNames())).toEqual([]);
});
