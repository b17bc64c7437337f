// @vitest-environment node
import { expect, test } from "vitest";
import { pickFrames } from "../../src/cli/pickFrames";
import { readArguments } from "../../src/cli/readArguments";

const read = (...options) => readArguments(["frames", "in.mp4", "out", ...options]);

test.each([
  [["--widths", "640px, 1920 px", "--widths=1280"], { widths: [1920, 1280, 640] }],
  [["--format", ".JPEG", "--quality", "75%"], { format: "jpg", quality: 75 }],
  [["--start", "1,5s", "--end", "1:02.5"], { start: 1.5, end: 62.5 }],
  [["--fps", "12.5 fps", "-f"], { fps: 12.5, force: true }],
])("%j is understood", (options, expected) => {
  expect(read(...options)).toMatchObject(expected);
});

test("names may start with dashes", () => {
  expect(readArguments(["frames", "-in.mp4", "--", "--out"])).toMatchObject({
    video: "./-in.mp4",
    folder: "--out",
  });
});

test.each([
  [["--frames", "0"], "--frames must be a whole number from 1 to 10000"],
  [["--frames", "10001"], "--frames must be"],
  [["--fps", "0"], "--fps must be a number above 0"],
  [["--fps", "2", "--frames", "2"], "not both"],
  [["--widths", "1,2,3,4"], "one, two or three"],
  [["--widths", "1920x1080"], "--widths must be"],
  [["--widths", "50%"], "--widths must be"],
  [["--format", "gif"], "webp, jpg or png"],
  [["--quality", "101"], "from 1 to 100"],
  [["--start", "-1"], '--start must be a time such as 1.5, 1500ms or 0:01.5, not "-1"'],
  [["--start", "2", "--end", "1"], "must come after"],
  [["--count", "2"], "The options are --frames, --fps"],
  [["--frames"], "--frames"],
  [["more"], "in quotes"],
])("%j is refused", (options, cause) => {
  expect(() => read(...options)).toThrow(cause);
});

test("a long video gives 120 frames, and no rate may pass the limit", () => {
  const times = Array.from({ length: 30_000 }, (_, index) => index / 30);
  expect(pickFrames(times, read()).count).toBe(120);
  expect(() => pickFrames(times, read("--fps", "15"))).toThrow("15000 frames; the limit is 10000");
});
