import {
  CANVAS,
  expectFrame,
  expectLoaded,
  INSTRUMENTS,
  seek,
  serveFrames,
  spin,
} from "../support/numberedFrames.js";
import { eventually, expectMarkup, expectOpacity, markup } from "../support/probes.js";
import { gap } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const script = INSTRUMENTS;
const PRODUCT = `${gap(500)}<section>${CANVAS}<p>Caption</p></section>${gap(1500)}`;

const pinnedSpin = (page, options) =>
  page.evaluate((own) => {
    window.loaded = [];
    const onLoadProgress = (fraction) => window.loaded.push(fraction);
    Motion("spin", [
      {
        target: "canvas",
        imageSequence: { urls: "/spin/", ext: "png", totalFrames: 9, onLoadProgress, ...own },
      },
      { target: "p", from: { opacity: 0 } },
    ]).onScroll({ trigger: "section", end: "+=1000", scrub: true, pin: true });
  }, options);

test("a fallback image is one request, in the canvas's own box and name", async ({ page, open, serve }) => {
  const server = serveFrames(serve, 9);
  await open(CANVAS, { script });
  const before = await markup(page);
  for (const [fallbackMode, frame] of [
    [undefined, 1],
    ["Display last image", 9],
  ]) {
    await spin(page, 9, { whenDisabled: ["touch-devices", "DESKTOP"], fallbackMode });
    await expectLoaded(page);
    await seek(page, 0.5);
    await page.evaluate(() => frames(3));
    await expectFrame(page, frame);
    expect(server.requested.splice(0)).toEqual([frame]);
    expect(await page.getByRole("img", { name: "A lamp" }).boundingBox()).toMatchObject({
      width: 400,
      height: 200,
    });
    await page.evaluate(() => Motion.kill("spin"));
    await expectMarkup(page, before);
  }
});

test("remove, empty and none load nothing, and kill undoes them", async ({ page, open, serve }) => {
  const server = serveFrames(serve, 9);
  await open(CANVAS, { script });
  const before = await markup(page);
  for (const [fallbackMode, width, red] of [
    ["Remove canvas", 0, 255],
    ["empty", 400, 0],
    ["none", 400, 255],
  ]) {
    await page.evaluate(() =>
      Object.assign($("canvas").getContext("2d"), { fillStyle: "red" }).fillRect(0, 0, 300, 150),
    );
    await spin(page, 9, { whenDisabled: "Desktop", fallbackMode });
    await expectLoaded(page);
    expect(await page.evaluate(() => [box("canvas").width, window.pixel()[0]])).toEqual([width, red]);
    await page.evaluate(() => Motion.kill("spin"));
    await expectMarkup(page, before);
  }
  expect(server.requested).toEqual([]);
});

test("a first frame that is slow to come disables it", async ({ page, open, serve }) => {
  const server = serveFrames(serve, 9, { held: true });
  const disabled = page.waitForEvent("console", (message) =>
    /disabled by Slow Connection/.test(message.text()),
  );
  await open(CANVAS, { script });
  await spin(page, 9, { whenDisabled: "slow connection", isDebug: true });
  await disabled;
  server.release();
  await expectLoaded(page);
  await expectFrame(page, 1);
  expect(server.requested).toEqual([1]);
});

test("a condition that is not met changes nothing", async ({ page, open, serve }) => {
  serveFrames(serve, 9);
  await open(CANVAS, { script });
  await spin(page, 9, { whenDisabled: "Mobile, Internet Explorer", fallbackMode: "remove" });
  await seek(page, 1);
  await expectFrame(page, 9);
});

test("disableTimeline takes the pin away, and strands no caption", async ({ page, open, serve }) => {
  serveFrames(serve, 9);
  await open(PRODUCT, { script });
  const height = await page.evaluate(() => document.documentElement.scrollHeight);
  await pinnedSpin(page, { whenDisabled: "Desktop" });
  await expectLoaded(page);
  await eventually(page, () => document.documentElement.scrollHeight, height + 1000);
  await pinnedSpin(page, { whenDisabled: "Desktop", disableTimeline: true });
  await eventually(page, () => document.documentElement.scrollHeight, height);
  await expectOpacity(page, "p", 1);
  await expectFrame(page, 1);
});

test("reduced motion shows a still, also when pinned, and captions stay reachable", async ({
  page,
  open,
  serve,
}) => {
  const server = serveFrames(serve, 9);
  await open(PRODUCT, { script, reducedMotion: true });
  await pinnedSpin(page);
  await expectLoaded(page);
  await page.evaluate(() => scrollToY(1500));
  await expectOpacity(page, "p", 1);
  await expectFrame(page, 1);
  expect(server.requested).toEqual([1]);
});

test("under reduced motion an entrance shows its last frame", async ({ page, open, serve }) => {
  const server = serveFrames(serve, 9);
  await open(CANVAS, { script, reducedMotion: true });
  await page.evaluate(() => {
    Motion("spin", "canvas", { imageSequence: { urls: "/spin/", ext: "png", totalFrames: 9 } }).onPageLoad();
  });
  await expectFrame(page, 9);
  expect(server.requested).toEqual([9]);
});

test("reduced motion may come and go", async ({ page, open, serve }) => {
  const server = serveFrames(serve, 9);
  await open(CANVAS, { script });
  await spin(page, 9);
  await expectLoaded(page);
  await seek(page, 0.5);
  for (const [reducedMotion, frame] of [
    ["always", 1],
    ["never", 5],
  ]) {
    await page.evaluate((mode) => Motion.configure({ reducedMotion: mode }), reducedMotion);
    await expectFrame(page, frame);
  }
  expect(server.requested).toHaveLength(9);
});
