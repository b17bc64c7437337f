import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expectFrame, INSTRUMENTS } from "../support/numberedFrames.js";
import { eventually } from "../support/probes.js";
import { ROOT } from "../support/startServer.js";
import { temporaryFolder } from "../support/temporaryFolder.js";
import { expect, test as base } from "../support/test.js";

const { bin, version } = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8"));
const NUMBERED = path.join(ROOT, "tests/fixtures/numbered.webm");

/** A folder to work in, with the numbered clip as clip.webm. */
function workshop(cwd) {
  const at = (name) => path.join(cwd, name);
  const ffmpeg = (...args) =>
    execFileSync("ffmpeg", ["-v", "error", ...args.flatMap((part) => part.split(" "))], { cwd });
  const start = (args, env) =>
    spawn(process.execPath, [path.join(ROOT, bin.cuelight), ...args], { cwd, env });
  copyFileSync(NUMBERED, at("clip.webm"));
  return {
    at,
    ffmpeg,
    start,
    async run(args, env) {
      const child = start(args, env);
      const [out, error, [code]] = await Promise.all([
        child.stdout.toArray(),
        child.stderr.toArray(),
        once(child, "close"),
      ]);
      return { out: out.join(""), error: error.join(""), code };
    },
    list: (name = ".") => readdirSync(at(name), { recursive: true }).sort(),
    manifest: (folder) => JSON.parse(readFileSync(at(`${folder}/frames.json`), "utf8")),
    /** Which of the clip's frames each image is. */
    numbers: (pattern) =>
      [...ffmpeg(`-i ${pattern} -vf format=rgb24,scale=1:1,format=gray -f rawvideo -`)].map((grey) =>
        Math.round(grey / 6),
      ),
    pixel: (file, x, y) => [...ffmpeg(`-i ${file} -vf format=rgba,crop=1:1:${x}:${y} -f rawvideo -`)],
  };
}

const test = base.extend({ work: ({}, use) => temporaryFolder({}, (folder) => use(workshop(folder))) });

const near = (...channels) => channels.map((value) => expect.closeTo(value, -1.2));

test("spreads a count from the first frame to the last, and writes a manifest", async ({ work }) => {
  const { code, error } = await work.run(["frames", "clip.webm", "out", "--frames", "4"]);
  expect([code, error]).toEqual([0, `[${"#".repeat(30)}] 4/4\n`]);
  expect(work.list("out")).toEqual(["0001.webp", "0002.webp", "0003.webp", "0004.webp", "frames.json"]);
  expect(work.numbers("out/%04d.webp")).toEqual([0, 13, 26, 39]);
  expect(work.manifest("out")).toEqual({
    version: 1,
    totalFrames: 4,
    ext: "webp",
    prefix: "",
    numPadding: 4,
    firstFrame: 1,
    width: 32,
    height: 32,
  });
  mkdirSync(work.at("ordinary"));
  expect(statSync(work.at("out")).mode).toBe(statSync(work.at("ordinary")).mode);
});

test("takes a rate or a count, within a trim", async ({ work }) => {
  // B-frames, and a start time other than 0.
  work.ffmpeg("-i clip.webm -c:v libx264 -crf 5 clip.ts");
  // No times at all, and a frame rate that varies, as a screen recording's does.
  work.ffmpeg("-i clip.ts -c copy clip.h264");
  work.ffmpeg("-i clip.webm -vf select='lt(n,8)+not(mod(n,9))' -vsync vfr -crf 5 uneven.mp4");
  const cases = [
    ["clip.webm --fps 1", [0, 10, 20, 30]],
    ["clip.webm --frames 1 --start 2", [20]],
    ["clip.webm --start 1500ms --end 0:02 --frames 99", [15, 16, 17, 18, 19]],
    ["clip.ts --start 1 --end 3.1 --frames 3", [10, 20, 30]],
    ["clip.h264 --start 1 --end 3.1 --frames 3", [10, 20, 30]],
    ["uneven.mp4 --frames 7", [0, 6, 9, 18, 18, 27, 36]],
  ];
  for (const [index, [args, expected]] of cases.entries()) {
    const { out } = await work.run(["frames", ...args.split(" "), `out${index}`, "--format", "png"]);
    expect(work.numbers(`out${index}/%04d.png`), args).toEqual(expected);
    expect(out.includes("has 5 frames to give")).toBe(index === 2);
  }
});

test("writes a folder for each width, in true colour and at the quality asked for", async ({ work }) => {
  // Read as BT.601, as images are, its green would be off by 24.
  work.ffmpeg(
    "-f lavfi -i testsrc2=s=320x180:d=0.04,drawbox=w=60:h=60:c=0x20c040:t=fill",
    "-pix_fmt yuv420p -colorspace bt709 hd.mp4",
  );
  await work.run(["frames", "hd.mp4", "out", "--widths", "80,4000,160", "--format", "jpg"]);
  expect(work.manifest("out")).toMatchObject({
    width: 320,
    height: 180,
    mediumImagesRoot: "medium/",
    smallImagesRoot: "small/",
  });
  const pixelCount = (file) => work.ffmpeg(`-i out/${file} -pix_fmt gray -f rawvideo -`).length;
  expect(["medium/0001.jpg", "small/0001.jpg"].map(pixelCount)).toEqual([160 * 90, 80 * 45]);
  for (const format of ["jpg", "webp"]) {
    const sizes = [];
    for (const quality of ["20", "95"]) {
      await work.run(["frames", "hd.mp4", "out", "-f", "--format", format, "--quality", quality]);
      sizes.push(statSync(work.at(`out/0001.${format}`)).size);
    }
    expect(sizes[0]).toBeLessThan(sizes[1] / 1.5);
    expect(work.pixel(`out/0001.${format}`, 40, 40)).toEqual(near(...work.pixel("hd.mp4", 40, 40)));
  }
});

test("turns a phone's video upright", async ({ work }) => {
  work.ffmpeg(
    "-f lavfi -i color=white:s=64x32:d=0.04,drawbox=w=32:c=black:t=fill -pix_fmt yuv420p phone.mp4",
  );
  // A phone held upright writes this quarter turn into the track's matrix.
  const file = readFileSync(work.at("phone.mp4"));
  [0, 1, 0, -1, 0].forEach((cell, index) =>
    file.writeInt32BE(cell * 0x10000, file.indexOf("tkhd") + 44 + index * 4),
  );
  writeFileSync(work.at("phone.mp4"), file);
  await work.run(["frames", "phone.mp4", "out", "--widths", "16"]);
  expect(work.manifest("out")).toMatchObject({ width: 16, height: 32 });
  expect([4, 28].map((y) => work.pixel("out/0001.webp", 8, y)[0])).toEqual(near(0, 255));
});

test("keeps alpha, from QuickTime and from WebM", async ({ work }) => {
  const halfClear = "-f lavfi -i color=s=32x32:d=0.08,format=gbrap,geq=r=255:g=0:b=0:a='255*lt(X,16)'";
  work.ffmpeg(halfClear, "-c:v qtrle alpha.mov");
  work.ffmpeg(halfClear, "-c:v libvpx-vp9 -pix_fmt yuva420p alpha.webm");
  for (const [video, format] of [
    ["alpha.mov", "png"],
    ["alpha.webm", "webp"],
    ["alpha.mov", "jpg"],
  ]) {
    const { out } = await work.run(["frames", video, format, "--format", format]);
    const [solid, clear] = [4, 28].map((x) => work.pixel(`${format}/0001.${format}`, x, 8));
    expect(solid).toEqual(near(255, 0, 0, 255));
    if (format === "jpg")
      expect([clear, out]).toEqual([near(0, 0, 0, 255), expect.stringContaining("no transparency")]);
    else expect(clear[3]).toBe(0);
  }
});

test("takes names with spaces, a leading dash, and characters that shells and ffmpeg read", async ({
  work,
}) => {
  const names = [
    ["my clip.webm", "my frames"],
    ["-clip.webm", "-out"],
    ["it's $HOME; 100%d.webm", "50%d off/é"],
  ];
  for (const [video, folder] of names) {
    copyFileSync(NUMBERED, work.at(video));
    const { code } = await work.run(["frames", video, folder, "--frames", "1"]);
    expect([code, ...work.list(folder)]).toEqual([0, "0001.webp", "frames.json"]);
  }
});

test("overwrites nothing without --force, and with it only its own frames", async ({ work }) => {
  await work.run(["frames", "clip.webm", "out", "--frames", "3", "--widths", "32,16"]);
  writeFileSync(work.at("out/2024.webp"), "The user's own");
  const before = work.list();
  const refused = await work.run(["frames", "clip.webm", "out", "--frames", "2"]);
  expect(refused).toMatchObject({ code: 1, error: expect.stringContaining("--force") });
  expect([work.list(), work.manifest("out").totalFrames]).toEqual([before, 3]);
  await work.run(["frames", "clip.webm", "out", "--frames", "2", "--force"]);
  expect(work.list("out")).toEqual(["0001.webp", "0002.webp", "2024.webp", "frames.json"]);
});

test("a failed run says why, and leaves everything as it was", async ({ work }) => {
  writeFileSync(work.at("notes.mp4"), "Not a video");
  work.ffmpeg("-f lavfi -i sine=d=0.1 sound.wav");
  // Its container is sound, so it fails only when ffmpeg comes to decode it.
  writeFileSync(
    work.at("broken.webm"),
    readFileSync(NUMBERED, "latin1").replaceAll("\x9d\x01\x2a", "\0\0\0"),
    "latin1",
  );
  await work.run(["frames", "clip.webm", "old", "--frames", "2"]);
  const before = work.list();
  const cases = [
    ["typo.mp4 new/out", 'no file "typo.mp4"'],
    ["notes.mp4 new/out", "Invalid data"],
    ["sound.wav new/out", "has no video"],
    ["broken.webm new/out", "ffmpeg"],
    ["broken.webm old --force", "ffmpeg"],
    ["clip.webm new/out --start 9", "last frame is at 3.90 s"],
    ["clip.webm notes.mp4/out", "is a file"],
  ];
  for (const [args, cause] of cases) {
    const { code, error } = await work.run(["frames", ...args.split(" ")]);
    expect([code, error, work.list()], args).toEqual([1, expect.stringContaining(cause), before]);
    expect(error).not.toContain("    at ");
  }
});

test("an interrupted run leaves nothing", async ({ work }) => {
  work.ffmpeg("-stream_loop 249 -i clip.webm -c copy long.webm");
  const child = work.start(["frames", "long.webm", "out", "--frames", "10000"]);
  await expect.poll(() => work.list().some((name) => name.endsWith(".webp")), { intervals: [20] }).toBe(true);
  child.kill("SIGINT");
  const [code] = await once(child, "close");
  expect([code, work.list()]).toEqual([130, ["clip.webm", "long.webm"]]);
});

test("without ffmpeg it gives the install command, and --help still works", async ({ work }) => {
  const env = { PATH: work.at(".") };
  const { code, error } = await work.run(["frames", "clip.webm", "out"], env);
  expect([code, error, work.list()]).toEqual([
    1,
    expect.stringMatching(/not found on PATH[^]*install.*ffmpeg/i),
    ["clip.webm"],
  ]);
  expect(await work.run(["frames", "--help"], env)).toMatchObject({
    code: 0,
    out: expect.stringContaining("--widths"),
  });
  expect((await work.run(["--version"], env)).out).toBe(`${version}\n`);
});

test("the snippet that it prints plays the frames that it wrote", async ({ work, page, open, serve }) => {
  const { out } = await work.run([
    "frames",
    "clip.webm",
    "public/my spin",
    "--frames",
    "4",
    "--format",
    "png",
  ]);
  for (const name of work.list("public/my spin"))
    serve(`/my spin/${name}`, readFileSync(work.at(`public/my spin/${name}`)));
  const [, html, code] = /(<section[^]*<\/section>)([^]*)/.exec(out);
  await open(html, { script: code + INSTRUMENTS });
  await eventually(page, () => window.pixel()[3], 255);
  await expectFrame(page, 0);
  await page.evaluate(() => scrollToY(3200));
  await eventually(page, () => Math.round(window.pixel()[0] / 6), 39);
});
