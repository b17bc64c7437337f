// Makes the demo's product spin: `npm run build:js && node scripts/spin/makeSpin.js`. It needs ffmpeg and a few minutes.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { renderFrame } from "./renderFrame.js";

const FRAMES = 72;
const SIZE = 800;
const START = 0.5;

const root = path.resolve(import.meta.dirname, "../..");
const spin = path.join(root, "examples/demo/public/spin");
const cwd = mkdtempSync(path.join(tmpdir(), "spin-"));
const run = (command, ...args) => execFileSync(command, args, { cwd, stdio: "inherit" });
const ffmpeg = (options, output) => run("ffmpeg", "-v", "error", "-y", ...options.split(" "), output);

try {
  for (let frame = 0; frame < FRAMES; frame++) {
    appendFileSync(path.join(cwd, "spin.rgb"), renderFrame(SIZE, START + (frame / FRAMES) * 2 * Math.PI));
  }
  ffmpeg(`-f rawvideo -pix_fmt rgb24 -s ${SIZE}x${SIZE} -r 24 -i spin.rgb -c:v ffv1`, "spin.mkv");
  run(
    process.execPath,
    path.join(root, "dist/cli.js"),
    "frames",
    "spin.mkv",
    spin,
    "--quality=84",
    "--force",
  );
  // Frequent key frames make seeking quick.
  const colours =
    "-vf scale=480:480,format=yuv420p -colorspace smpte170m -color_trc iec61966-2-1 -color_primaries bt709";
  ffmpeg(`-i spin.mkv ${colours} -c:v libvpx-vp9 -g 6 -crf 33 -b:v 0`, path.join(spin, "spin.webm"));
} finally {
  rmSync(cwd, { recursive: true });
}
