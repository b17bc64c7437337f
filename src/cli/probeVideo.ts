import path from "node:path";
import { CliError } from "./CliError";
import { asFile, runTool } from "./runTool";

/** What ffprobe knows of a video or an image. */
export interface Video {
  /** As stored, before any rotation. */
  width: number;
  height: number;
  /** When each frame shows, in seconds from the start, in rising order. */
  times: number[];
  /** Seconds from frame to frame, for a raw stream that states no times. */
  interval?: number;
  /** Whether ffmpeg can jump to a time in it and lose no frame. */
  isSeekable: boolean;
  hasAlpha: boolean;
  /** The decoder to insist on, where ffmpeg's own would drop the alpha. */
  decoder?: string;
}

interface Report {
  format: { format_name: string; start_time?: string };
  packets?: { pts_time?: string; dts_time?: string; flags: string }[];
  streams?: {
    codec_name: string;
    width: number;
    height: number;
    pix_fmt?: string;
    avg_frame_rate: string;
    tags?: Record<string, string>;
  }[];
}

const ENTRIES = [
  "format=format_name,start_time",
  "stream=codec_name,width,height,pix_fmt,avg_frame_rate",
  "stream_tags=alpha_mode",
  "packet=pts_time,dts_time,flags",
];

const WEBM_ALPHA_DECODERS: Record<string, string> = { vp8: "libvpx", vp9: "libvpx-vp9" };

/** Reads every frame's time rather than the stated duration, which screen recordings lack and audio stretches. */
export async function probeVideo(file: string, signal: AbortSignal): Promise<Video> {
  const lines: string[] = [];
  const args = ["-select_streams", "V:0", "-show_entries", ENTRIES.join(":"), "-of", "json=compact=1"];
  await runTool("ffprobe", [...args, asFile(path.resolve(file))], {
    signal,
    onLine: (line) => lines.push(line),
  });
  const { format, packets = [], streams: [stream] = [] } = JSON.parse(lines.join("")) as Report;
  // Those marked D lie outside the cut of a video that was trimmed on a phone.
  const shown = packets.filter(({ flags }) => !flags.includes("D"));
  if (!stream || !shown[0]) throw new CliError(`"${file}" has no video in it.`);

  const [frames, seconds] = stream.avg_frame_rate.split("/").map(Number);
  const interval = seconds! / frames! || 1 / 25;
  const stamp = (["pts_time", "dts_time"] as const).find((key) => shown.every((packet) => packet[key]));
  const times = shown.map((packet, index) =>
    stamp ? +packet[stamp]! - +(format.start_time ?? 0) : index * interval,
  );
  const decoder = Object.values(stream.tags ?? {}).includes("1")
    ? WEBM_ALPHA_DECODERS[stream.codec_name]
    : undefined;
  return {
    width: stream.width,
    height: stream.height,
    times: times.sort((a, b) => a - b),
    interval: stamp ? undefined : interval,
    isSeekable: /^(mov|matroska)/.test(format.format_name),
    hasAlpha: !!decoder || /^(yuva|ayuv|ya\d|gbrap|rgba|bgra|argb|abgr|pal8)/.test(stream.pix_fmt ?? ""),
    decoder,
  };
}
