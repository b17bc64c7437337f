import { readFile } from "node:fs/promises";
import path from "node:path";
import { ROOT } from "../lib/paths.js";
import { withPage } from "../lib/withPage.js";

/** Runs in the page. The grey of the top-left corner is the frame's index, modulo 50, times 5. */
async function draw([source, index]) {
  const context = new OffscreenCanvas(1920, 1080).getContext("2d");
  const lamp = await createImageBitmap(await (await fetch(source)).blob());
  context.drawImage(lamp, 0, 150, 800, 450, 0, 0, 1920, 1080);
  context.fillStyle = `rgb(${Array(3).fill((index % 50) * 5)})`;
  context.fillRect(0, 0, 64, 64);
  const blob = await context.canvas.convertToBlob({ type: "image/jpeg", quality: 0.8 });
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  await new Promise((resolve) => (reader.onload = resolve));
  return reader.result.split(",")[1];
}

/** Full-HD JPEGs of the demo's lamp. There are 50 different ones, which repeat under new URLs. */
export function drawFrames(browser) {
  return withPage(browser, { limit: 300 }, async ({ page }) => {
    const frames = [];
    for (let index = 0; index < 50; index++) {
      const file = path.join(ROOT, `examples/demo/public/spin/${String(index + 1).padStart(4, "0")}.webp`);
      const source = `data:image/webp;base64,${await readFile(file, "base64")}`;
      frames.push(Buffer.from(await page.evaluate(draw, [source, index]), "base64"));
    }
    return frames;
  });
}
