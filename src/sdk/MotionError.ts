/** What kind of mistake a `MotionError` reports. */
export type MotionErrorCode =
  | "unknown-key"
  | "unknown-ease"
  | "unknown-preset"
  | "unknown-timeline"
  | "invalid-value"
  | "invalid-selector"
  | "missing-plugin"
  | "limit-exceeded"
  | "timeline-cycle";

const label = (timeline?: string): string => `[cuelight] ${timeline ? `"${timeline}": ` : ""}`;

let calling: string | undefined;

/** A mistake in a call. The page, and any timeline of the same name, are as they were. */
export class MotionError extends Error {
  override name = "MotionError";
  /** The name of the timeline that the call was about. */
  readonly timeline = calling;

  constructor(
    /** What kind of mistake it is. */
    readonly code: MotionErrorCode,
    /** The argument, config key or option at fault. */
    readonly key: string,
    /** What is wrong, and the remedy. */
    problem: string,
  ) {
    super(`${label(calling)}\`${key}\` ${problem}`);
  }
}

/** Errors thrown within `run` carry the timeline's name. */
export function about<Result>(timeline: string, run: () => Result): Result {
  const previous = calling;
  calling = timeline;
  try {
    return run();
  } finally {
    calling = previous;
  }
}

export function missingPlugin(name: string): never {
  throw new MotionError("missing-plugin", name, `needs Motion.use(${name}), or Motion from "cuelight".`);
}

const warned = new Set<string>();

/** Reports a state of the page, once. */
export function warn(timeline: string | undefined, problem: string): void {
  const message = label(timeline) + problem;
  if (!warned.has(message)) console.warn(message);
  warned.add(message);
}
