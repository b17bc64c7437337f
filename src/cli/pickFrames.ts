import { CliError } from "./CliError";
import { MOST_FRAMES, type Request } from "./readArguments";

const USUAL_COUNT = 120;

/** Containers round times, WebM to a millisecond. */
const ROUNDING = 0.001;

/** Which moments of a video become frames. */
export interface Selection {
  count: number;
  /** How many frames the video has between `start` and `end`. */
  available: number;
  /** The time of the first. */
  from: number;
  /** Frames a second; none if every frame is taken. */
  rate?: number;
  /** Half the shortest time between two of the video's own frames. */
  halfStep: number;
}

export function pickFrames(allTimes: number[], { start, end, frames, fps }: Request): Selection {
  const times = allTimes.filter((time) => time >= start - ROUNDING && time < end - ROUNDING);
  const [from] = times;
  if (from === undefined) {
    const last = allTimes.at(-1)!.toFixed(2);
    throw new CliError(
      `There is no frame between --start and --end. The video's last frame is at ${last} s.`,
    );
  }
  const available = times.length;
  const span = times.at(-1)! - from;
  const wanted = fps ? Math.floor((span + ROUNDING) * fps) + 1 : (frames ?? USUAL_COUNT);
  const count = Math.min(wanted, available);
  if (count > MOST_FRAMES) {
    throw new CliError(
      `That makes ${count} frames; the limit is ${MOST_FRAMES}. Lower --fps, or trim the video.`,
    );
  }
  const rate = count === available || count === 1 ? undefined : (fps ?? (count - 1) / span);
  const step = times.slice(1).reduce((least, time, index) => Math.min(least, time - times[index]!), span);
  return { count, available, from, rate, halfStep: step / 2 };
}
