import { gsap } from "gsap";
import { hasCallback } from "../config/hasCallback";
import type { Position } from "../config/types";
import type { LiveStep } from "./clips";

/** Something that has a place in a timeline: a step, a label or a call. */
export interface ScoreItem {
  step?: LiveStep;
  label?: string;
  call?: () => void;
  position?: Position;
  range?: readonly [number, number];
}

/** A step's place in time. */
export interface Part {
  step: LiveStep;
  start: number;
  /** Infinity for an endless step. */
  end: number;
  /** Seconds for one play of all its targets, and from one play to the next. */
  cycle: number;
  period: number;
  /** Seconds of the timeline for a second of the step: other than 1 when it fills a `range`. */
  stretch: number;
  times: number;
  /** Under `each`, a playback may have no target in a step. */
  isEmpty: boolean;
}

export interface Score {
  parts: Part[];
  calls: [time: number, call: () => void][];
  labels: Record<string, number>;
  hasCallbacks: boolean;
  /** What progress refers to: the whole, with an endless step counted once. */
  span: number;
  /** Infinity if a step is endless. */
  end: number;
}

/** Even an instant has a before and an after. */
const INSTANT = 1e-7;

/** Places items in time. `cycles` has each step's length; the first `skippedDelay` is waited outside. */
export function composeScore(items: ScoreItem[], cycles: number[], skippedDelay: number): Score {
  const score: Score = { parts: [], calls: [], labels: {}, hasCallbacks: false, span: 0, end: 0 };
  // GSAP reads its own position syntax, on a timeline of empty tweens.
  const ruler = items.some((item) => item.position !== undefined) && gsap.timeline({ paused: true });
  const ranged: [Part, length: number, range: readonly [number, number]][] = [];
  for (const { step, label, call, position, range } of items) {
    const { times: asked = 0, delay: pause = 0 } = step?.config.repeat ?? {};
    const cycle = (step && cycles[step.order]) ?? 0;
    const times = step?.still || !cycle ? 0 : asked < 0 ? Infinity : asked;
    const length = times < Infinity ? cycle + (cycle + pause) * times : cycle;
    const delay = (step?.config.delay ?? 0) - (step?.order === 0 ? skippedDelay : 0);
    let start = score.span + delay;
    if (ruler && !range) {
      const place = position ?? score.span;
      if (label) start = ruler.addLabel(label, place).labels[label]!;
      else start = (ruler.to({}, { duration: length, delay }, place).recent() as gsap.core.Tween).startTime();
      start = Math.max(start, 0);
    }
    if (label) score.labels[label] = start;
    else if (!range) score.span = Math.max(score.span, start + length);
    if (call) score.calls.push([start, call]);
    score.hasCallbacks ||= !!call || hasCallback(step?.config ?? {});
    if (!step) continue;
    const end = times < Infinity ? start + (length || INSTANT) : Infinity;
    const part = {
      step,
      start,
      end,
      cycle,
      period: cycle + pause,
      stretch: 1,
      times,
      isEmpty: !(step.order in cycles),
    };
    score.parts.push(part);
    if (range) ranged.push([part, length, range]);
  }
  if (ruler) {
    score.labels = { ...ruler.labels };
    ruler.kill();
  }
  score.span ||= ranged.reduce((sum, [, length]) => sum + length, 0);
  for (const [part, length, [from, to]] of ranged) {
    const room = (to - from) * score.span || INSTANT;
    part.start = from * score.span;
    part.stretch = room / (length || room);
    if (part.end < Infinity) part.end = part.start + room;
  }
  score.end = score.parts.reduce((last, part) => Math.max(last, part.end), score.span || INSTANT);
  if (score.end < Infinity) score.span = score.end;
  return score;
}

/** The earliest time that looks like `time`, so that a loop unwinds its current round only. */
export function withoutPastRounds({ parts }: Score, time: number): number {
  const loop = parts.find(({ end }) => end === Infinity)!;
  // Never, if a second loop goes on.
  const settled = Math.max(...parts.map((part) => (part === loop ? part.start : part.end)));
  return time < settled ? time : settled + ((time - settled) % (2 * loop.period * loop.stretch));
}

/** Which play of a part `time` falls in, from 0. */
export function iterationAt(part: Part, time: number): number {
  const elapsed = (time - part.start) / part.stretch;
  if (time >= part.end) return part.times;
  return part.times && Math.max(Math.ceil(elapsed / part.period) - 1, 0);
}

/** The time within the current play of a part; negative before the first. */
export function localTime(part: Part, time: number): number {
  if (time <= 0 || time < part.start) return -1;
  const iteration = iterationAt(part, time);
  const elapsed = (time - part.start) / part.stretch - iteration * part.period;
  const within = time >= part.end ? part.cycle : Math.min(elapsed, part.cycle);
  return part.step.config.repeat?.yoyo && iteration % 2 ? part.cycle - within : within;
}
