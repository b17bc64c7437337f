/* global autoInit, horizontalScroll, marquee */
import { expectOpacity } from "../../support/probes.js";
import { gap } from "../../support/scenery.js";
import { expect, test } from "../../support/test.js";

const script = `import { autoInit } from "cuelight/markup";
  import { horizontalScroll, marquee } from "cuelight/scenes";
  Object.assign(window, { autoInit, horizontalScroll, marquee });`;
const MARK = `data-motion="fade-up" data-motion-duration="20ms"`;
const items = (width) => `<p style="width:${width}px">Item</p>`.repeat(2);

test("a marquee's clones are not taken for staggered children", async ({ open, page }) => {
  await open(`<main ${MARK} data-motion-stagger="1ms" data-motion-name="items">${items(200)}</main>`, {
    script,
  });
  const targets = await page.evaluate(async () => {
    const reader = autoInit();
    marquee("band", "main");
    // If each answered the other without end, the page would hang before its next frame.
    let rounds = 0;
    new MutationObserver(() => ++rounds > 50 && reader.revert()).observe($("main"), { childList: true });
    await frames(1);
    return Motion.get("items")?.inspect().targets.length;
  });
  expect(targets).toBe(2);
  await expectOpacity(page, "p", 1);
});

test("a horizontalScroll leaves the entrance of its marked target as it is", async ({ open, page }) => {
  await open(`${gap(2000)}<main ${MARK}>${items(900)}</main>${gap(1000)}`, { script });
  const isSame = await page.evaluate(async () => {
    autoInit();
    const [entrance] = Motion.getAll();
    horizontalScroll("tour", "main");
    await frames();
    return Motion.getAll().includes(entrance);
  });
  expect(isSame).toBe(true);
  await expectOpacity(page, "main", 0);
  await page.evaluate(() => scrollToY(1800));
  await expectOpacity(page, "main", 1);
});
