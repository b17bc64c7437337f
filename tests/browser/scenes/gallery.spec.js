import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expectAccessible } from "../../support/accessibility.js";
import { ROOT } from "../../support/startServer.js";
import { test, expect } from "../../support/test.js";

const FOLDER = path.join(ROOT, "examples/demo/gallery/scenes");
const read = (file) => readFileSync(path.join(FOLDER, file), "utf8");

for (const file of readdirSync(FOLDER).filter((name) => name.endsWith(".html"))) {
  test(`the example ${file} runs, fits a phone and is accessible`, async ({ page, open, logs }) => {
    const html = read(file);
    await page.setViewportSize({ width: 340, height: 380 });
    await open(/<body>(.*)<\/body>/s.exec(html)[1], {
      head: `<link rel="stylesheet" href="/examples/demo/gallery/example.css">${/<style>.*<\/style>/s.exec(html)}`,
      script: read(file.replace(".html", ".js")),
    });
    const seen = await page.evaluate(async () => {
      // Contrast is judged on what is whole.
      for (const timeline of Motion.getAll()) timeline.pause();
      await frames();
      const { scrollWidth, clientWidth } = document.documentElement;
      return { running: Motion.getNames().length > 0, overflow: scrollWidth - clientWidth };
    });
    expect(seen).toEqual({ running: true, overflow: 0 });
    await expectAccessible(page);
    expect(logs.warnings).toEqual([]);
  });
}
