/* global autoInit, horizontalScroll, marquee */
import { expectOpacity } from "../../support/probes.js";
import { gap } from "../../support/scenery.js";
import { expect, test } from "../../support/test.js";

const script = `import { autoInit } from "cuelight/markup";
  import { horizontalScroll, marquee } from "cuelight/scenes";
  Object.assign(window, { autoInit, horizontalScroll, marquee });`;
const MARK = `data-motion="fade-up" data-motion-duration="20ms"`;
const items = (width) => `<p style="width:${width}px">Item</p>`.repeat(2);

test("markup takes no clone for a child, and no attribute of a scene for an option", async ({
  open,
  page,
}) => {
  await open(
    `<header ${MARK} data-motion-stagger="1ms" data-motion-name="items">${items(200)}</header>
     ${gap(2000)}<main ${MARK} data-motion-name="rail">${items(900)}</main>${gap(1000)}`,
    { script },
  );
  const seen = await page.evaluate(async () => {
    const reader = autoInit();
    const entrance = Motion("rail");
    marquee("band", "header");
    horizontalScroll("tour", "main");
    // If markup and marquee answered each other without end, the page would hang before its next frame.
    let rounds = 0;
    new MutationObserver(() => ++rounds > 50 && reader.revert()).observe($("header"), { childList: true });
    await frames(1);
    return {
      items: Motion.get("items")?.inspect().targets.length,
      sameEntrance: Motion.get("rail") === entrance,
    };
  });
  expect(seen).toEqual({ items: 2, sameEntrance: true });
  await expectOpacity(page, "header p", 1);
  await expectOpacity(page, "main", 0);
  await page.evaluate(() => scrollToY(1800));
  await expectOpacity(page, "main", 1);
});
