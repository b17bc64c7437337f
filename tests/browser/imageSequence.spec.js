import {
  CANVAS,
  expectFrame,
  expectLoaded,
  INSTRUMENTS,
  numberedFrame,
  seek,
  serveFrames,
  spin,
} from "../support/numberedFrames.js";
import { eventually, expectEdge, expectMarkup, markup } from "../support/probes.js";
import { gap } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const script = INSTRUMENTS;

test("a pinned product spin follows the scroll, and kill restores the page", async ({
  page,
  open,
  serve,
}) => {
  serveFrames(serve, 121, { ext: "jpg" });
  await open(`${gap(500)}<section class="product">${CANVAS}</section>${gap(1500)}`, { script });
  const before = await markup(page);
  await page.evaluate(() => {
    Motion("spin", "canvas", {
      imageSequence: {
        urls: "/spin/",
        ext: "jpg",
        totalFrames: 121,
        numPadding: 4,
        isIntersectionObserver: true,
      },
    }).onScroll({ trigger: ".product", start: "top top", end: "+=400%", scrub: 1, pin: true });
  });
  await expectFrame(page, 1);
  for (const [y, frame] of [
    [2100, 61],
    [3700, 121],
    [1300, 31],
  ]) {
    await page.evaluate((top) => scrollToY(top), y);
    await expectFrame(page, frame);
    await expectEdge(page, "canvas", "top", 0);
  }
  await page.evaluate(() => Motion.kill("spin"));
  await expectMarkup(page, before);
  await expectFrame(page, 0);
  await eventually(page, () => window.bitmaps.open, 0);
});

test("the player loads only when a sequence is made", async ({ page, open, serve }) => {
  serveFrames(serve, 2);
  const requests = [];
  page.on("request", (request) => /playSequence/.test(request.url()) && requests.push(request.url()));
  await open(CANVAS, { script });
  await page.evaluate(() => Motion("other", "canvas", { to: { x: 5 }, duration: 0.05 }).play().finished);
  expect(requests).toHaveLength(0);
  await spin(page, 2);
  await expectFrame(page, 1);
  expect(requests).toHaveLength(1);
});

test("any trigger drives it, at an even pace", async ({ page, open, serve }) => {
  serveFrames(serve, 11);
  await open(`<button>${CANVAS}</button>`, { script });
  await page.evaluate(() => {
    Motion("spin", "button", { imageSequence: { urls: "/spin", ext: ".png", totalFrames: "11" } }).onClick();
  });
  await page.click("button");
  await expectFrame(page, 11);
  await page.evaluate(() => void Motion("spin").pause());
  await seek(page, 0.5);
  await expectFrame(page, 6);
});

test("every form of urls, chapters, skipping and reverse", async ({ page, open, serve }) => {
  serveFrames(serve, 21);
  for (const number of [0, 1, 2]) serve(`/other/lamp-${number}.png`, numberedFrame(100 + number));
  serve("/spin/frames.json", `\uFEFF{ "version": 1, "totalFrames": 21, "ext": "png", "numPadding": 4 }`);
  await open(CANVAS, { script });
  const cases = [
    [{ urls: ["/spin/0009.png", "/spin/0002.png", "/spin/0005.png"] }, [9, 2, 5]],
    [{ urls: "/other/", prefix: "lamp-", numPadding: 0, firstFrame: 0, totalFrames: 3 }, [100, 101, 102]],
    [{ urls: "/spin/frames.json", totalFrames: undefined, ext: undefined }, [1, 11, 21]],
    [{ frames: [0.2, 0.6] }, [5, 9, 13]],
    [{ isReverse: true }, [21, 11, 1]],
    [{ skipFrames: 6 }, [1, 13, 21]],
  ];
  for (const [options, expected] of cases) {
    await spin(page, 21, options);
    for (const [place, frame] of expected.entries()) {
      await seek(page, place / 2);
      await expectFrame(page, frame);
    }
  }
  await page.evaluate(() => {
    const urls = (index) => `/other/lamp-${index}.png`;
    Motion("spin", "body", { imageSequence: { canvas: "canvas", urls, totalFrames: 3 } }).progress(1);
  });
  await expectFrame(page, 102);
});

/** The size in CSS px of the frame's blue square, and of all that is painted. */
const measureSquare = () => {
  const canvas = $("canvas");
  const { width, height } = canvas;
  const context = canvas.getContext("2d");
  const count = (pixels, channel) =>
    pixels.data.filter((value, at) => at % 4 === channel && value > 127).length;
  const lines = [
    context.getImageData(0, height >> 1, width, 1),
    context.getImageData(width >> 1, 0, 1, height),
  ];
  const inCss = (channel) =>
    lines.map((line) => Math.round((count(line, channel) * box(canvas).width) / width));
  return { square: inCss(2), painted: inCss(3), pixels: [width, height] };
};

test("fits the frame, and stays sharp and undistorted on resize", async ({ page, open, serve }) => {
  serveFrames(serve, 1);
  await open(`<canvas style="width:400px;height:400px"></canvas>`, { script });
  const cases = [
    [[undefined, 0, "Cover"], { square: [160, 160], painted: [400, 400] }],
    [[1, "contain"], { square: [80, 80], painted: [400, 200] }],
    [[2, "fill"], { square: [80, 160], painted: [400, 400] }],
  ];
  for (const [spellings, expected] of cases) {
    for (const imageFit of spellings) {
      await spin(page, 1, { imageFit });
      await expectLoaded(page);
      await eventually(page, measureSquare, { ...expected, pixels: [500, 500] });
    }
  }
  await spin(page, 1, { dpr: 2 });
  await eventually(page, () => $("canvas").width, 800);
  await page.evaluate(
    () => Object.assign($("canvas").style, { width: "800px", height: "100px" }) && frames(),
  );
  expect(await page.evaluate(measureSquare)).toEqual({
    square: [160, 100],
    painted: [800, 100],
    pixels: [1600, 200],
  });
});

test("the canvas keeps its box, however it is sized", async ({ page, open, serve }) => {
  serveFrames(serve, 1);
  const canvases = [
    "",
    'width="333" height="111"',
    'width="1920" height="1080" style="width:100%"',
    'width="1920" height="1080" style="max-width:100%;height:auto"',
    'width="1920" height="1080" style="max-width:100%;max-height:90px"',
    'width="160" height="90" style="height:50px;padding:7px;border:3px solid;box-sizing:border-box"',
    'style="width:50%;aspect-ratio:1"',
  ];
  const html = canvases.map((attributes) => `<canvas ${attributes}></canvas>`).join("");
  const copies = [`<div class="ours">${html}</div>`, `<div class="plain">${html}</div>`];
  await open(copies.join(""), { script });
  const before = await markup(page);
  await page.evaluate(
    () => void Motion("spin", ".ours canvas", { imageSequence: { urls: ["/spin/0001.png"] } }),
  );
  await eventually(page, () => $$(".ours canvas").every((canvas) => window.pixel(canvas)[0] === 1), true);
  for (const width of [1000, 613]) {
    await page.setViewportSize({ width, height: 800 });
    const [ours, plain] = await page.evaluate(async () => {
      await frames(3);
      return [".ours", ".plain"].map((group) =>
        $$(`${group} canvas`).map((one) => [one.offsetWidth, one.offsetHeight]),
      );
    });
    expect(ours).toEqual(plain);
  }
  await page.evaluate(() => Motion.killAll());
  await expectMarkup(page, before);
});

test("draws only when the frame changes", async ({ page, open, serve }) => {
  serveFrames(serve, 11);
  await open(CANVAS, { script });
  await spin(page, 11);
  await eventually(page, () => window.bitmaps.open, 11);
  const draws = await page.evaluate(async () => {
    await frames();
    const counts = [window.draws];
    for (const progress of [0.01, 0.04, 0.1, 0.12]) {
      Motion("spin").progress(progress);
      await frames();
      counts.push(window.draws);
    }
    return counts;
  });
  expect(draws).toEqual([1, 1, 1, 2, 2]);
});

test("decodes blobs, and keeps within the memory budget", async ({ page, open, serve }) => {
  serveFrames(serve, 61);
  await open(CANVAS, { script });
  // A frame takes 80,000 bytes, so twelve fit.
  await spin(page, 61, { memoryBudget: 1 });
  await expectLoaded(page);
  for (const frame of [61, 20, 21, 45, 1]) {
    await seek(page, (frame - 1) / 60);
    await expectFrame(page, frame);
  }
  await eventually(page, () => window.bitmaps.open, 12);
  expect(await page.evaluate(() => [window.bitmaps.peak, ...window.bitmaps.sources])).toEqual([12, "Blob"]);
});

test("chapters share a canvas and their downloads", async ({ page, open, serve }) => {
  const server = serveFrames(serve, 41);
  await open(CANVAS, { script });
  const before = await markup(page);
  await page.evaluate(() => {
    const chapter = (frames, isReverse) => ({
      target: "canvas",
      imageSequence: { urls: "/spin/", ext: "png", totalFrames: 41, frames, isReverse, memoryBudget: 1 },
    });
    Motion("spin", [chapter([0, 1]), chapter([0.5, 1], true)]);
  });
  await expectFrame(page, 1);
  for (const [progress, frame] of [
    [0.25, 21],
    [0.75, 31],
    [1, 21],
    [0.1, 9],
    [0.9, 25],
    [0, 1],
  ]) {
    await seek(page, progress);
    await expectFrame(page, frame);
  }
  await expect.poll(() => new Set(server.requested).size).toBe(41);
  expect(server.requested).toHaveLength(41);
  expect(await page.evaluate(() => window.bitmaps.peak)).toBeLessThanOrEqual(12);
  await page.evaluate(() => Motion.kill("spin"));
  await expectMarkup(page, before);
});

test("kill(false) leaves the picture", async ({ page, open, serve }) => {
  serveFrames(serve, 3);
  await open(CANVAS, { script });
  await spin(page, 3);
  await seek(page, 1);
  await expectFrame(page, 3);
  await page.evaluate(() => void Motion("spin").kill(false));
  await eventually(page, () => window.bitmaps.open, 0);
  expect(await page.evaluate(() => [window.pixel()[0], box("canvas").width])).toEqual([3, 400]);
});

test("warns about a target that it cannot draw on", async ({ page, open, logs }) => {
  await open(`<p>Text</p>${CANVAS}`);
  await page.evaluate(() => {
    $("canvas").getContext("bitmaprenderer");
    for (const target of ["p", "canvas"]) Motion(target, target, { imageSequence: { urls: ["/a.png"] } });
  });
  await expect
    .poll(() => logs.warnings)
    .toEqual([expect.stringContaining("found no <canvas>"), expect.stringContaining("no 2D context")]);
});
