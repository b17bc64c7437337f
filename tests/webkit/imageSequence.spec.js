import { INSTRUMENTS, serveFrames } from "../support/numberedFrames.js";
import { servePage } from "../support/servePage.js";
import { expect, test } from "../support/test.js";
import { startWebKit } from "./startWebKit.js";

const BODY = `<div style="width:400px">
  <canvas></canvas>
  <canvas width="1600" height="900" style="width:100%"></canvas>
  <canvas width="1600" height="900" style="max-width:100%"></canvas>
</div>`;

test("an image sequence plays, and its canvas keeps its box", async ({ serve }) => {
  serveFrames(serve, 11);
  const webkit = await startWebKit();
  try {
    await webkit.goto(servePage(serve, BODY, { script: INSTRUMENTS }).url);
    await expect.poll(() => webkit.evaluate(() => !!window.pixel)).toBe(true);
    await webkit.evaluate(() => {
      Motion("spin", "canvas", { imageSequence: { urls: "/spin/", ext: "png", totalFrames: 11 } }).progress(
        0.5,
      );
    });
    const describe = () =>
      $$("canvas").map((one) => [window.pixel(one)[0], one.width, one.offsetWidth, one.offsetHeight]);
    await expect
      .poll(() => webkit.evaluate(describe))
      .toEqual([
        [6, 375, 300, 150],
        [6, 500, 400, 225],
        [6, 500, 400, 225],
      ]);
  } finally {
    await webkit.close();
  }
});
