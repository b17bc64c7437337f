import {
  CANVAS,
  expectFrame,
  expectLoaded,
  forgiveFailedRequests,
  INSTRUMENTS,
  numberedFrame,
  seek,
  serveFrames,
  spin,
} from "../support/numberedFrames.js";
import { eventually, expectMarkup, markup } from "../support/probes.js";
import { gap } from "../support/scenery.js";
import { startServer } from "../support/startServer.js";
import { expect, test as base } from "../support/test.js";

const script = INSTRUMENTS;

const test = base.extend({
  /** A second origin. */
  elsewhere: async ({}, use) => {
    const server = await startServer();
    await use(server);
    server.close();
  },
});

const expectRequests = (server, count) =>
  expect.poll(() => server.requested.length, { intervals: [20] }).toBe(count);

test("loads the current frame, then coarse to fine, four at a time", async ({ page, open, serve }) => {
  const server = serveFrames(serve, 121, { held: true });
  await open(CANVAS, { script });
  await page.evaluate(() => {
    Motion("spin", "canvas", { imageSequence: { urls: "/spin/", ext: "png", totalFrames: 121 } }).progress(
      0.25,
    );
  });
  await expect.poll(() => server.requested[0]).toBe(31);
  server.release(12);
  await expectRequests(server, 16);

  // A tenth is in. Wherever the playhead goes, a frame near it shows, and the canvas is never blank.
  await eventually(page, () => window.bitmaps.open, 12);
  const misses = await page.evaluate(() =>
    Array.from({ length: 121 }, (_, index) => {
      Motion("spin").progress(index / 120);
      return Math.abs(window.pixel()[0] - 1 - index);
    }),
  );
  expect(Math.max(...misses)).toBeLessThanOrEqual(12);
  expect(server.requested).toHaveLength(16);

  // It redraws by itself when the right frame arrives, which is asked for next.
  const wanted = [70, 71, 72].find((number) => !server.requested.includes(number));
  await seek(page, (wanted - 1) / 120);
  server.release(1);
  await expectRequests(server, 17);
  expect(server.requested.at(-1)).toBe(wanted);
  server.release(4);
  await expectFrame(page, wanted);
});

test("a first frame that never comes does not hold up the rest", async ({ page, open, serve }) => {
  serveFrames(serve, 5);
  serve("/spin/0001.png", () => {});
  await open(CANVAS, { script });
  await spin(page, 5);
  await expectFrame(page, 2);
  await page.evaluate(() => Motion.killAll());
});

test("skips frames that are missing, corrupt or dropped, and reports each once", async ({
  page,
  open,
  serve,
  logs,
}) => {
  serveFrames(serve, 11, { faults: { 1: "missing", 6: "corrupt", 11: "dropped" } });
  await open(CANVAS, { script });
  await spin(page, 11);
  await expectLoaded(page);
  for (const [progress, frame] of [
    [0, 2],
    [0.5, 7],
    [1, 10],
    [0.5, 5],
    [0, 2],
  ]) {
    await seek(page, progress);
    await expectFrame(page, frame);
  }
  const { failed, loaded } = await page.evaluate(() => ({ failed: window.failed, loaded: window.loaded }));
  expect(failed.sort()).toEqual(["/spin/0001.png", "/spin/0006.png", "/spin/0011.png"]);
  expect(loaded).toEqual(Array.from({ length: 11 }, (_, index) => (index + 1) / 11));
  expect(logs.warnings.filter((warning) => warning.includes("cuelight")).sort()).toEqual([
    expect.stringMatching(/skipped the frame http.*0001\.png \(HTTP 404\)/),
    expect.stringMatching(/0006\.png \(not an image\)/),
    expect.stringMatching(/0011\.png/),
  ]);
  forgiveFailedRequests(logs);
});

test("if no frame loads, one warning gives the URL tried", async ({ page, open, server, logs }) => {
  await open(CANVAS, { script });
  await spin(page, 8, { urls: "/typo/" });
  await expectLoaded(page);
  expect(logs.warnings).toEqual([
    `[cuelight] "spin": no frame loaded. The first URL tried was ${server.origin}/typo/0001.png (HTTP 404).`,
  ]);
  forgiveFailedRequests(logs);
});

test("a frames.json of a later version is refused clearly", async ({ page, open, serve, logs }) => {
  serve("/spin/frames.json", `{ "version": 2 }`);
  await open(CANVAS, { script });
  await spin(page, undefined, { urls: "/spin/frames.json" });
  await expectLoaded(page);
  expect(logs.warnings).toEqual([expect.stringMatching(/frames\.json: it is version 2.*Update cuelight/)]);
  expect(await page.evaluate(() => window.failed)).toEqual(["/spin/frames.json"]);
});

test("a callback that throws stops nothing", async ({ page, open, serve, logs }) => {
  serveFrames(serve, 3);
  await open(CANVAS, { script });
  await page.evaluate(() => {
    const onLoadProgress = () => JSON.parse("{");
    Motion("spin", "canvas", {
      imageSequence: { urls: "/spin/", ext: "png", totalFrames: 3, onLoadProgress },
    });
  });
  await seek(page, 1);
  await expectFrame(page, 3);
  await expect.poll(() => logs.errors.length).toBe(3);
  logs.errors.length = 0;
});

/** A canvas with pixels from another origin cannot be read, so this looks at the screen. */
async function frameOnScreen(page) {
  const shot = await page.screenshot({ clip: { x: 200, y: 100, width: 2, height: 2 } });
  return page.evaluate(
    async (bytes) => {
      const copy = new OffscreenCanvas(2, 2).getContext("2d");
      copy.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return copy.getImageData(0, 0, 1, 1).data[0];
    },
    [...shot],
  );
}

for (const cors of [undefined, false]) {
  test(`plays frames from an origin without CORS (cors: ${cors})`, async ({
    page,
    open,
    elsewhere,
    logs,
  }) => {
    const server = serveFrames(elsewhere.serve, 11);
    await open(CANVAS);
    await spin(page, 11, { urls: `${elsewhere.origin}/spin/`, cors });
    await expectLoaded(page);
    await seek(page, 0.7);
    await expect.poll(() => frameOnScreen(page)).toBe(8);
    expect(await page.evaluate(() => window.failed)).toEqual([]);
    // One refused request finds out. Up to three more set off beside it if the machine is slow.
    expect(server.requested.length).toBeLessThanOrEqual(cors === false ? 11 : 15);
    if (cors !== false) forgiveFailedRequests(logs);
  });
}

test("fetches from an origin that allows it", async ({ page, open, elsewhere }) => {
  serveFrames(elsewhere.serve, 3, { headers: { "access-control-allow-origin": "*" } });
  await open(CANVAS, { script });
  await spin(page, 3, { urls: `${elsewhere.origin}/spin/` });
  await expectFrame(page, 1);
  await expectLoaded(page);
  expect(await page.evaluate(() => [...window.bitmaps.sources])).toEqual(["Blob"]);
});

test("works under a strict Content-Security-Policy", async ({ page, open, serve }) => {
  serveFrames(serve, 3);
  await open("<canvas></canvas>", { script, headers: { "content-security-policy": "default-src 'self'" } });
  const before = await markup(page);
  await spin(page, 3);
  await expectFrame(page, 1);
  await expectLoaded(page);
  await page.evaluate(() => Motion.killAll());
  await expectMarkup(page, before);
});

for (const cors of [true, false]) {
  test(`kill aborts requests and frees bitmaps (cors: ${cors})`, async ({ page, open, serve, logs }) => {
    const server = serveFrames(serve, 30, { held: true });
    await open(CANVAS, { script });
    await spin(page, 30, { cors });
    server.release(3);
    await expectRequests(server, 7);
    await eventually(page, () => window.bitmaps.open, 3);
    await page.evaluate(() => Motion.kill("spin"));
    await expect.poll(() => server.aborted.length).toBe(4);
    await eventually(page, () => window.bitmaps.open, 0);
    expect(server.requested).toHaveLength(7);
    expect(await page.evaluate(() => [window.failed, window.loaded.length])).toEqual([[], 3]);
    expect(logs.warnings).toEqual([]);
  });
}

test("a kill before the player has loaded requests nothing", async ({ page, open, serve }) => {
  const server = serveFrames(serve, 3);
  await open(CANVAS, { script });
  const before = await markup(page);
  const player = page.waitForResponse(/playSequence/);
  await page.evaluate(() => {
    Motion("spin", "canvas", { imageSequence: { urls: "/spin/", ext: "png", totalFrames: 3 } })
      .progress(1)
      .kill();
  });
  await player;
  await page.evaluate(() => frames(5));
  expect([server.requested, await markup(page)]).toEqual([[], before]);
});

test("downloads and the picture survive a replacement and a remount", async ({ page, open, serve }) => {
  const server = serveFrames(serve, 20, { held: true });
  let manifests = 0;
  serve("/spin/frames.json", () => (manifests++, `{ "version": 1, "totalFrames": 20, "ext": "png" }`));
  await open(CANVAS, { script });
  await page.evaluate(() => {
    const imageSequence = { urls: "/spin/frames.json", onLoadProgress: (part) => (window.loaded = [part]) };
    window.make = () => void Motion("spin", "canvas", { imageSequence, responsive: { md: { duration: 2 } } });
    window.make();
  });
  server.release(5);
  await expectRequests(server, 9);
  await expectFrame(page, 1);
  // A later observer sees the canvas as it is about to be painted.
  const painted = await page.evaluate(async () => {
    Motion.kill("spin");
    window.make();
    await frames(1);
    return new Promise((resolve) =>
      new ResizeObserver(() => resolve(window.pixel()[0])).observe($("canvas")),
    );
  });
  expect(painted).toBe(1);
  await page.setViewportSize({ width: 500, height: 800 });
  await eventually(page, () => Motion("spin").duration(), 0.5);
  server.release();
  await expectLoaded(page);
  expect([manifests, server.requested.length, server.aborted]).toEqual([1, 20, []]);
});

test("loads one frame until the canvas is near", async ({ page, open, serve }) => {
  const server = serveFrames(serve, 10);
  await open(gap(3000) + CANVAS, { script });
  await spin(page, 10, { isIntersectionObserver: true, intersectionObserverMargin: "25%" });
  await expectFrame(page, 1);
  await page.evaluate(() => scrollToY(1950).then(() => frames(5)));
  expect(server.requested).toEqual([1]);
  await page.evaluate(() => scrollToY(2050));
  await expectLoaded(page);
});

test("uses the folder for the screen, and follows the screen", async ({ page, open, serve }) => {
  const [large, medium] = ["/spin/", "/spin/medium/", "/tiny/"].map((folder, set) =>
    serveFrames(serve, 3, { folder, set }),
  );
  const manifest = {
    version: 1,
    totalFrames: 3,
    ext: "png",
    mediumImagesRoot: "medium/",
    smallImagesRoot: "small/",
  };
  serve("/spin/frames.json", JSON.stringify(manifest));
  serve("/spin/small/0001.png", numberedFrame(99));
  await page.setViewportSize({ width: 767, height: 800 });
  await open(CANVAS, { script });
  await spin(page, undefined, { urls: "/spin/frames.json", smallImagesRoot: "/tiny" });
  await seek(page, 0.5);
  await expectLoaded(page);
  expect([large.requested, medium.requested]).toEqual([[], []]);
  for (const [width, set] of [
    [767, 2],
    [768, 1],
    [992, 0],
    [991, 1],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await eventually(page, () => window.pixel().slice(0, 2), [2, set]);
  }
});

test("isDebug logs what it plays and shows", async ({ page, open, serve }) => {
  serveFrames(serve, 2);
  const lines = [];
  page.on("console", (message) => lines.push(message.text()));
  await open(CANVAS, { script });
  await spin(page, 2, { isDebug: true });
  await expect
    .poll(() => lines)
    .toEqual([expect.stringContaining("plays 2 frames"), expect.stringMatching(/shows .*0001\.png/)]);
});
