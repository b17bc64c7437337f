import path from "node:path";
import type { Selection } from "./pickFrames";
import type { Video } from "./probeVideo";
import type { Request } from "./readArguments";
import { asFile } from "./runTool";

export const DIGITS = 4;

/** The subfolder for each width, widest first. */
export const foldersFor = (widths: number[]): string[] => [
  "",
  ...["medium/", "small/"].slice(3 - widths.length),
];

/** Each goes through RGB, since images are BT.601 and most video is not. */
function encoder({ format, quality }: Request, hasAlpha: boolean): { pixels: string; options: string[] } {
  if (format === "png") return { pixels: hasAlpha ? "rgba" : "rgb24", options: ["-c:v", "png"] };
  if (format === "webp") return { pixels: "bgra", options: ["-c:v", "libwebp", "-quality", `${quality}`] };
  // ffmpeg's JPEG scale runs from 1, the best, to 31. This follows the quality of other encoders.
  const percent = quality < 50 ? 5000 / quality : 200 - 2 * quality;
  const scale = Math.min(Math.max(Math.round(percent / 10), 1), 31);
  return {
    pixels: "rgb24",
    options: ["-c:v", "mjpeg", "-pix_fmt", "yuvj420p", "-qmin", "1", "-q:v", `${scale}`],
  };
}

/** Leaves the chosen frames, one a second: at any other pace, ffmpeg would drop or repeat some. */
function sampling({ rate, halfStep }: Selection): string[] {
  // The frame nearest to each moment. By itself, `fps` would miss the first and the last.
  const nearest = [
    "tpad=stop=2:stop_mode=clone",
    `setpts=PTS-STARTPTS-${halfStep.toFixed(6)}/TB`,
    `fps=${rate}:start_time=0:round=up`,
  ];
  return ["settb=AVTB", ...(rate ? nearest : []), "settb=1", "setpts=N"];
}

/** One run that writes every width into the current directory. ffmpeg applies a phone's rotation by itself. */
export function ffmpegArguments(request: Request, video: Video, selection: Selection): string[] {
  const { widths, format } = request;
  const { hasAlpha, decoder, isSeekable, interval } = video;
  const { pixels, options } = encoder(request, hasAlpha);
  // Scaling would otherwise bleed the colour of invisible pixels into the edges. A JPEG is left on black.
  const [multiply, divide] = hasAlpha
    ? [["format=gbrap", "premultiply=inplace=1"], format === "jpg" ? [] : ["unpremultiply=inplace=1"]]
    : [[], []];
  // Just short of the first frame, whose time is rounded.
  const cut = request.start > 0 && Math.max(selection.from - 0.002, 0).toFixed(6);
  const trim = cut && !isSeekable ? [`trim=start=${cut}`] : [];
  const restamp = interval ? ["settb=AVTB", `setpts=N*${interval}/TB`] : [];
  const source = [...restamp, ...trim, ...sampling(selection), ...multiply, `split=${widths.length}`];
  const branches = widths.map((width, index) => {
    const scale = `scale=w='min(${width},iw*sar)':h='max(1,round(ow/dar))':flags=lanczos+accurate_rnd+full_chroma_int`;
    return `[in${index}]${[scale, "setsar=1", ...divide, `format=${pixels}`]}[out${index}]`;
  });
  const graph = [`[0:V:0]${source}${widths.map((_, index) => `[in${index}]`).join("")}`, ...branches];
  return [
    ...["-nostdin", "-progress", "pipe:1", "-filter_complex", graph.join(";")],
    ...(cut && isSeekable ? ["-ss", cut] : []),
    ...(decoder ? ["-c:v", decoder] : []),
    ...["-i", asFile(path.resolve(request.video))],
    ...foldersFor(widths).flatMap((folder, index) => [
      ...["-map", `[out${index}]`, "-frames:v", `${selection.count}`, ...options],
      ...["-r", "1", "-f", "image2", `${folder}%0${DIGITS}d.${format}`],
    ]),
  ];
}
