import { readFileSync } from "node:fs";
import { forgiveFailedRequests } from "../support/numberedFrames.js";
import { eventually, expectMarkup, markup } from "../support/probes.js";
import { gap } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const CLIP = readFileSync(new URL("../fixtures/numbered.webm", import.meta.url));
const VIDEO = `<video src="/clip.webm" preload="none" style="display:block;height:100px"></video>`;

/** Serves the clip with range requests, once `ready` has settled. */
function serveClip(serve, ready) {
  serve("/clip.webm", async (request, response) => {
    await ready;
    const from = Number(/\d+/.exec(request.headers.range ?? "0"));
    response.writeHead(206, {
      "accept-ranges": "bytes",
      "content-length": CLIP.length - from,
      "content-range": `bytes ${from}-${CLIP.length - 1}/${CLIP.length}`,
    });
    return CLIP.subarray(from);
  });
}

/** Waits until the video's pixels are those of that frame, counted from 0. */
const expectPicture = (page, frame) =>
  eventually(
    page,
    () => {
      if ($("video").readyState < 2 || $("video").seeking) return;
      const copy = document.createElement("canvas").getContext("2d");
      copy.drawImage($("video"), 0, 0);
      return Math.round(copy.getImageData(8, 8, 1, 1).data[1] / 6);
    },
    frame,
  );

const seek = (page, progress) => page.evaluate((to) => void Motion("clip").progress(to), progress);

test("scrolling scrubs it, muted and inline, and kill gives it back", async ({ page, open, serve }) => {
  serveClip(serve);
  await open(`<section>${VIDEO}</section>${gap(2000)}`);
  const before = await markup(page);
  await page.evaluate(() => {
    Motion("clip", "section", { video: true }).onScroll({ end: "+=1000", scrub: true, pin: true });
  });
  for (const [y, frame] of [
    [510, 20],
    [1000, 39],
    [260, 10],
  ]) {
    await page.evaluate((top) => scrollToY(top), y);
    await expectPicture(page, frame);
  }
  const state = () => [
    $("video").muted,
    $("video").hasAttribute("playsinline"),
    $("video").paused,
    $("video").currentTime > 0,
  ];
  expect(await page.evaluate(state)).toEqual([true, true, true, true]);
  await page.evaluate(() => Motion.kill("clip"));
  await expectMarkup(page, before);
  expect(await page.evaluate(state)).toEqual([false, false, true, false]);
});

test("seeks do not pile up, and the last one wins", async ({ page, open, serve }) => {
  serveClip(serve);
  await open(VIDEO);
  await page.evaluate(() => void Motion("clip", "video", { video: true }).progress(0.11));
  await expectPicture(page, 4);
  await page.evaluate(() => {
    window.seeks = 0;
    $("video").addEventListener("seeking", () => window.seeks++);
    for (let percent = 100; percent >= 31; percent--) Motion("clip").progress(percent / 100);
  });
  await expectPicture(page, 12);
  expect(await page.evaluate(() => window.seeks)).toBe(2);
});

test("a progress set before the video has loaded applies, within its range", async ({
  page,
  open,
  serve,
}) => {
  let release;
  serveClip(serve, new Promise((resolve) => (release = resolve)));
  await open(`<p>Text</p>${VIDEO}`);
  await page.evaluate(
    () => void Motion("clip", "p", { video: { element: "video", range: [0.51, 0.76] } }).progress(1),
  );
  release();
  await expectPicture(page, 30);
  await seek(page, 0);
  await expectPicture(page, 20);
});

test("it never plays by itself, and autoplay is back after kill", async ({ page, open, serve }) => {
  serveClip(serve);
  await open(`<video src="/clip.webm" autoplay muted loop></video>`);
  await page.evaluate(() => void Motion("clip", "video", { video: true }).progress(0.51));
  await expectPicture(page, 20);
  await page.evaluate(() => $("video").load());
  await expectPicture(page, 20);
  await page.evaluate(() => frames(10));
  expect(await page.evaluate(() => $("video").paused)).toBe(true);
  await expectPicture(page, 20);
  // At its very end, a video that loops would start again.
  await seek(page, 1);
  await expectPicture(page, 39);
  await page.evaluate(() => frames(10));
  await expectPicture(page, 39);
  await page.evaluate(() => Motion.kill("clip"));
  await eventually(page, () => $("video").paused, false);
});

test("an autoplay that was waiting to come on screen is back after kill", async ({ page, open, serve }) => {
  serveClip(serve);
  await open(`${gap(2000)}<video src="/clip.webm" autoplay muted loop></video>`);
  await eventually(page, () => $("video").readyState, 4);
  await page.evaluate(() => void Motion("clip", "video", { video: true }).progress(0.51));
  await expectPicture(page, 20);
  await page.evaluate(() => Motion.kill("clip"));
  await page.evaluate(() => scrollToY(2000));
  await eventually(page, () => $("video").paused, false);
});

test("chapters take turns, and may be killed in any order", async ({ page, open, serve }) => {
  serveClip(serve);
  await open(VIDEO);
  const before = await markup(page);
  await page.evaluate(() => {
    Motion("clip", "video", { video: { range: [0.01, 0.26] } }).progress(1);
    Motion("later", "video", { video: { range: [0.51, 0.76] } });
  });
  await expectPicture(page, 10);
  await page.evaluate(() => void Motion("later").progress(1));
  await expectPicture(page, 30);
  await page.evaluate(() => Motion.kill("clip"));
  expect(await page.evaluate(() => $("video").muted)).toBe(true);
  await page.evaluate(() => Motion.kill("later"));
  await expectMarkup(page, before);
});

test("under reduced motion it rests at one end or the other", async ({ page, open, serve }) => {
  serveClip(serve);
  await open(VIDEO, { reducedMotion: true });
  await page.evaluate(() => void Motion("clip", "video", { video: true }).play());
  await expectPicture(page, 39);
  await seek(page, 0.6);
  await expectPicture(page, 0);
});

test("warns about a video that is missing", async ({ page, open, logs }) => {
  await open(`<p>Text</p><video id="a" src="/a.webm"></video><video id="b"><source src="/b.webm"></video>`);
  await page.evaluate(() => {
    for (const target of ["p", "#a", "#b"]) Motion(target, target, { video: true }).progress(0.5);
  });
  await expect
    .poll(() => logs.warnings.filter((warning) => warning.includes("cuelight")).sort())
    .toEqual([
      expect.stringMatching(/"#a".*a\.webm did not load/),
      expect.stringMatching(/"#b".*b\.webm did not load/),
      expect.stringContaining("found no <video>"),
    ]);
  forgiveFailedRequests(logs);
});

test(
  "names a server that answers no range requests",
  { tag: "@chromium" },
  async ({ page, open, serve, logs }) => {
    serve("/clip.webm", CLIP);
    await open(VIDEO);
    await page.evaluate(() => void Motion("clip", "video", { video: true }).progress(0.5));
    await expect.poll(() => logs.warnings).toEqual([expect.stringContaining("must answer range requests")]);
  },
);
