import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { CliError } from "./CliError";
import { DIGITS, ffmpegArguments, foldersFor } from "./ffmpegArguments";
import { pickFrames, type Selection } from "./pickFrames";
import { probeVideo, type Video } from "./probeVideo";
import { progressBar } from "./progressBar";
import type { Request } from "./readArguments";
import { runTool } from "./runTool";
import { snippet } from "./snippet";
import { MANIFEST, writeFolder } from "./writeFolder";

/** Has ffmpeg write the images into `draft`. Resolves to its complaints. */
async function extract(args: string[], draft: string, count: number, signal: AbortSignal): Promise<string> {
  const bar = progressBar(count);
  const onLine = (line: string): void => {
    if (line.startsWith("frame=")) bar.show(+line.slice("frame=".length));
  };
  bar.show(0);
  try {
    return await runTool("ffmpeg", args, { signal, cwd: draft, onLine });
  } catch (error) {
    if (!/encoder.*libwebp/i.test(`${error}`)) throw error;
    throw new CliError("This ffmpeg was built without WebP. Add --format jpg or --format png.");
  } finally {
    bar.end();
  }
}

/** Where the result is not quite what was asked for. */
function notes(
  { frames, fps, format }: Request,
  video: Video,
  { count, available, rate }: Selection,
): string[] {
  const isShort = frames ? frames > available : fps && !rate && count > 1;
  return [
    isShort ? `The video has ${available} frames to give, and each was taken once.` : "",
    video.hasAlpha && format === "jpg"
      ? "JPEG has no transparency, so that is black. webp and png keep it."
      : "",
  ].filter(Boolean);
}

/** `cuelight frames`. Resolves to what to print. */
export async function makeFrames(request: Request, signal: AbortSignal): Promise<string> {
  const { folder, format, widths } = request;
  if (!statSync(request.video, { throwIfNoEntry: false })?.isFile()) {
    throw new CliError(`There is no file "${request.video}".`);
  }
  const video = await probeVideo(request.video, signal);
  const selection = pickFrames(video.times, request);
  const folders = foldersFor(widths);

  return writeFolder(folder, request.force, async (draft) => {
    for (const name of folders) mkdirSync(path.join(draft, name), { recursive: true });
    const complaints = await extract(
      ffmpegArguments(request, video, selection),
      draft,
      selection.count,
      signal,
    );
    const files = readdirSync(draft)
      .filter((name) => name.endsWith(format))
      .map((name) => path.join(draft, name));
    if (!files[0]) throw new CliError(`ffmpeg could decode no frame of "${request.video}".\n${complaints}`);

    const { width, height } = await probeVideo(files[0], signal);
    const manifest = {
      version: 1,
      totalFrames: files.length,
      ext: format,
      prefix: "",
      numPadding: DIGITS,
      firstFrame: 1,
      width,
      height,
      mediumImagesRoot: folders.find((name) => name === "medium/"),
      smallImagesRoot: folders.find((name) => name === "small/"),
    };
    writeFileSync(path.join(draft, MANIFEST), `${JSON.stringify(manifest, null, 2)}\n`);

    const megabytes = files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
    return [
      `Wrote ${files.length} frames of ${width} x ${height} (${megabytes.toFixed(2)} MB) to ${folder}`,
      ...notes(request, video, selection),
      ...(complaints ? [`The video may be damaged, so check the frames. ffmpeg said:\n${complaints}`] : []),
      "\nPaste this, and check the URL against where your site serves the folder:",
      snippet(folder, width, height),
    ].join("\n");
  });
}
