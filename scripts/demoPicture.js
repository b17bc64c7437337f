// Makes the README's picture of the demo: `npm run build:demo && node scripts/demoPicture.js`.
import path from "node:path";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { PAGES } from "../examples/demo/site/pages.js";
import { chromiumOptions } from "../tests/support/browsers.js";

const ROOT = path.resolve(import.meta.dirname, "..");
const SHEET = "margin: 0; display: grid; grid-template-columns: 1fr 1fr; gap: 8px; background: #2a2d39";

const server = await preview({
  root: path.join(ROOT, "examples/demo"),
  preview: { host: "127.0.0.1", port: 0 },
});
const browser = await chromium.launch(await chromiumOptions());
try {
  // Under reduced motion every entrance is at its end. The gallery's note on that is left out below.
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, reducedMotion: "reduce" });
  const pictures = [];
  for (const { folder } of PAGES) {
    await page.goto(server.resolvedUrls.local[0] + folder, { waitUntil: "networkidle" });
    const shot = await page.screenshot({ style: ".calm { display: none }" });
    pictures.push(`<img width="100%" src="data:image/png;base64,${shot.toString("base64")}">`);
  }
  await page.setViewportSize({ width: 1608, height: 1008 });
  await page.setContent(`<body style="${SHEET}">${pictures.join("")}</body>`);
  await page.screenshot({ path: path.join(ROOT, "docs/demo.jpg"), quality: 82 });
} finally {
  await browser.close();
  await server.close();
}
