import fc from "fast-check";
import { Motion } from "cuelight";
import { describe, expect, test } from "vitest";
import { checkSequence } from "../../src/effects/imageSequence/checkSequence";
import { isDisabled } from "../../src/effects/imageSequence/isDisabled";
import { listFrames } from "../../src/effects/imageSequence/listFrames";
import { nextToLoad } from "../../src/effects/imageSequence/nextToLoad";
import { readManifest } from "../../src/effects/imageSequence/readManifest";

const FOLDER = { urls: "/spin/", totalFrames: 3 };

describe("options", () => {
  test.each([
    [{ totalFrames: 3 }, "invalid-value", "urls"],
    [{ urls: [] }, "invalid-value", "urls"],
    [{ urls: ["a.jpg", null] }, "invalid-value", "urls"],
    [{ urls: "/spin/" }, "invalid-value", "totalFrames"],
    [{ urls: () => "a.jpg" }, "invalid-value", "totalFrames"],
    [{ ...FOLDER, totalFrames: 1.5 }, "invalid-value", "totalFrames"],
    [{ ...FOLDER, totalFrames: 10_001 }, "limit-exceeded", "totalFrames"],
    [{ urls: Array(10_001).fill("a.jpg") }, "limit-exceeded", "urls"],
    [{ ...FOLDER, totalframes: 3 }, "unknown-key", "totalframes"],
    [{ ...FOLDER, imageFit: 3 }, "invalid-value", "imageFit"],
    [{ ...FOLDER, frames: [0.8, 0.2] }, "invalid-value", "frames"],
    [{ ...FOLDER, whenDisabled: ["Opera"] }, "invalid-value", "whenDisabled"],
    [{ ...FOLDER, fallbackMode: "hide" }, "invalid-value", "fallbackMode"],
    [{ ...FOLDER, canvas: "##" }, "invalid-selector", "canvas"],
  ])("mistake %# is refused at the call", (imageSequence, code, key) => {
    expect(() => Motion("spin", "canvas", { imageSequence })).toThrow(
      expect.objectContaining({ code, key, timeline: "spin" }),
    );
    expect(Motion.has("spin")).toBe(false);
  });

  test.each([
    ["imageFit", " Fill", "fill"],
    ["imageFit", "1", "contain"],
    ["totalFrames", "10000", 10_000],
    ["intersectionObserverMargin", "25 %", 25],
    ["whenDisabled", "safari-mobile, SLOWCONNECTION", ["Safari Mobile", "Slow Connection"]],
    ["whenDisabled", [], []],
    ["fallbackMode", "Display first image", "first"],
    ["fallbackMode", "Empty canvas", "empty"],
  ])("%s takes %j", (key, written, clean) => {
    expect(checkSequence({ ...FOLDER, [key]: written }, "imageSequence")[key]).toEqual(clean);
  });
});

test.each([
  [{ urls: "spin", totalFrames: 1 }, undefined, ["spin/0001.jpg"]],
  [{ urls: "/spin/?v=2", totalFrames: 1, prefix: "$&" }, undefined, ["/spin/$&0001.jpg?v=2"]],
  [{ urls: ["/big/a.jpg?to=/x", "b.jpg"] }, "/small", ["/small/a.jpg?to=/x", "/small/b.jpg"]],
  [{ urls: String, totalFrames: 11, frames: [0.1, 0.8], skipFrames: 3 }, undefined, ["1", "3", "6", "8"]],
  [{ urls: String, totalFrames: 11, frames: [0.5, 0.5] }, undefined, ["5"]],
])("listFrames of %j in %s", (options, root, expected) => {
  expect(listFrames(options, root)).toEqual(expected);
});

describe("nextToLoad", () => {
  test("asks for every frame once, and a tenth of them leaves none far from one at hand", () => {
    const sequences = fc.tuple(fc.integer({ min: 60, max: 400 }), fc.nat(), fc.constantFrom(1, -1));
    const property = fc.property(sequences, ([count, start, direction]) => {
      const playhead = { index: start % count, direction };
      const asked = Array.from({ length: count }, (_, index) => index === playhead.index);
      const order = [playhead.index];
      for (let next; (next = nextToLoad(asked, playhead)) >= 0; order.push(next)) asked[next] = true;
      expect([order.length, new Set(order).size]).toEqual([count, count]);
      const tenth = order.slice(0, Math.ceil(count / 10));
      const misses = asked.map((_, index) => Math.min(...tenth.map((have) => Math.abs(have - index))));
      expect(Math.max(...misses)).toBeLessThanOrEqual(15);
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
  });

  test("favours the direction of travel", () => {
    const asked = Array.from({ length: 41 }, (_, index) => index % 20 === 0);
    expect([1, -1].map((direction) => nextToLoad(asked, { index: 20, direction }))).toEqual([30, 10]);
  });
});

describe("isDisabled", () => {
  const ALL = [
    "Slow Connection",
    "Chrome",
    "Safari",
    "Firefox",
    "Edge",
    "Internet Explorer",
    "Touch Devices",
    "Mobile",
    "Desktop",
    "Safari Mobile",
  ];
  const CHROME = "(Windows NT 10.0) Chrome/140.0.0.0 Safari/537.36";
  const SAFARI = "(Macintosh; Intel Mac OS X 10_15_7) Version/18.0 Safari/605.1.15";

  test.each([
    [CHROME, 0, 1.2, "Chrome, Desktop"],
    [CHROME, 10, 1.1, "Slow Connection, Chrome, Touch Devices, Desktop"],
    [`${CHROME} Edg/140.0.0.0`, 0, 0, "Edge, Desktop"],
    ["(Linux; Android 10; K) Chrome/140.0.0.0 Safari/537.36", 5, 10, "Chrome, Touch Devices, Mobile"],
    ["(X11; Linux x86_64) Gecko/20100101 Firefox/140.0", 0, undefined, "Firefox, Desktop"],
    [SAFARI, 0, undefined, "Safari, Desktop"],
    [SAFARI, 5, undefined, "Safari, Touch Devices, Mobile, Safari Mobile"],
    [
      "(iPhone) Version/18.0 Mobile/15E148 Safari/604.1",
      5,
      undefined,
      "Safari, Touch Devices, Mobile, Safari Mobile",
    ],
    ["(iPhone) CriOS/140.0 Mobile/15E148 Safari/604.1", 5, undefined, "Chrome, Touch Devices, Mobile"],
    ["(Windows NT 10.0; Trident/7.0; rv:11.0) like Gecko", 0, undefined, "Internet Explorer, Desktop"],
  ])("%s with %d touch points at %s Mbps", (userAgent, maxTouchPoints, downlink, expected) => {
    const visitor = { userAgent, maxTouchPoints, connection: { downlink } };
    expect(ALL.filter((condition) => isDisabled([condition], visitor)).join(", ")).toBe(expected);
  });
});

describe("readManifest", () => {
  const VALID = { version: 1, totalFrames: 2, ext: "webp" };
  const read = (text) => readManifest(text, "http://127.0.0.1/spin/frames.json?v=3", 10_000);

  test("finds folders beside it, passes its query on, and overlooks keys it does not know", () => {
    const options = read(JSON.stringify({ ...VALID, smallImagesRoot: "small", later: true }));
    expect([undefined, options.smallImagesRoot].map((root) => listFrames(options, root)[1])).toEqual([
      "http://127.0.0.1/spin/0002.webp?v=3",
      "http://127.0.0.1/spin/small/0002.webp?v=3",
    ]);
  });

  test.each([
    ["<!doctype html>", "not JSON"],
    ["null", '"version" must be 1'],
    [{ version: 2 }, "it is version 2"],
    [{ totalFrames: undefined }, '"totalFrames" must be'],
    [{ totalFrames: 10_001 }, "from 1 to 10000, not 10001"],
    [{ ext: 4 }, '"ext" must be a string'],
    [{ ext: "" }, '"ext" must be a file extension'],
    [{ numPadding: -1 }, '"numPadding"'],
  ])("refuses %j", (change, cause) => {
    expect(() => read(typeof change === "string" ? change : JSON.stringify({ ...VALID, ...change }))).toThrow(
      cause,
    );
  });
});
