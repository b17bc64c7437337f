import type { CleanConfig, EaseFunction, Keyframe, Vars } from "../config/types";
import { fillGaps } from "../fillGaps";
import { afterStop } from "./afterStop";
import { slotsFor, type Slot } from "./slots";

/** Properties that travel together over one stretch of a step, from `start` to `end` of its progress. */
export interface Segment {
  start: number;
  end: number;
  ease: EaseFunction;
  /** Whether it runs from `vars` to the resting values, rather than towards `vars`. */
  toRest: boolean;
  vars: Vars;
  /** Explicit start values. */
  startAt: Vars;
}

/** What a step does for the content, in rising order of how much a visitor depends on its end. */
export const EXITS = -1;
const CHANGES = 0;
export const ARRIVES = 1;
export const UNCOVERS = 2;
type Intent = typeof EXITS | typeof CHANGES | typeof ARRIVES | typeof UNCOVERS;

/** A step's values, worked out once for all its targets. */
export interface Recipe {
  ease: EaseFunction;
  segments: Segment[];
  slots: Slot[];
  /** The slots that decide whether the end state is the resting state. */
  telling: Slot[];
  /** It has start values, which show while it waits. */
  posed: boolean;
  /** It starts transparent, and changes nothing that could be seen or felt meanwhile. */
  startsInvisible: boolean;
  /** It writes sizes or other layout, whose resting values change with the content. */
  movesLayout: boolean;
  /** It is known to end at the resting values. */
  endsAtRest: boolean;
  intent: Intent;
  /** It can push content past the side of the page. */
  sideways: boolean;
}

/** These shape a transform and are not animated themselves. */
const AID = /Origin$|^transformPerspective$/;
const PAINT_ONLY = /^(~|opacity|filter|clip-path|transform-origin|.*color$|.*shadow$)/;

/** Fills in missing offsets as the Web Animations API does. */
export function spread(frames: readonly Keyframe[]): Keyframe[] {
  const offsets = fillGaps(frames.map(({ offset }) => offset));
  return frames.map((frame, index) => ({ ...frame, offset: offsets[index] }));
}

/** `reveals`: the content is only waiting to be shown, so it has to stay within reach of the keyboard. */
export function compileRecipe(
  config: CleanConfig,
  sample: object,
  ease: EaseFunction,
  reveals: boolean,
): Recipe {
  const { from, to, set, keyframes = [] } = config;
  const frames = [...spread(keyframes), { ...from, offset: 0 }, { ...to, offset: 1 }] as Keyframe[];
  const aids: Vars = {};
  const instants: Vars = {};
  const stops = new Map<string, Map<number, [value: Vars[string], ease?: EaseFunction]>>();
  const staysReachable =
    reveals &&
    frames.some((frame) => !frame.offset && (frame.autoAlpha === 0 || frame.visibility === "hidden"));
  if (staysReachable) aids.visibility = "inherit";

  for (const { offset, ease: frameEase, ...vars } of frames) {
    for (const [name, value] of Object.entries(vars)) {
      const key = name === "alpha" || (staysReachable && name === "autoAlpha") ? "opacity" : name;
      if (AID.test(key)) aids[key] = value;
      if (key in aids) continue;
      const byOffset = stops.get(key) ?? new Map();
      // Two frames at one offset make a cut. At either end, `from` and `to` take the frame's place.
      stops.set(
        key,
        byOffset.set(offset! % 1 && byOffset.has(offset) ? offset! + 1e-9 : offset, [value, frameEase]),
      );
    }
  }
  for (const [key, value] of Object.entries(set ?? {}))
    (stops.size && AID.test(key) ? aids : instants)[key] = value;

  const segments = new Map<string, Segment>();
  const slots = new Set<Slot>();
  const telling = new Set<Slot>();
  const add = (
    key: string,
    value: Vars[string],
    start: number,
    end: number,
    toRest = false,
    curve = ease,
  ): Segment => {
    const id = [start, end, toRest].join();
    const segment = segments.get(id) ?? { start, end, toRest, ease: curve, vars: {}, startAt: {} };
    segments.set(id, segment);
    segment.vars[key] = value;
    for (const slot of slotsFor(sample, key, value) ?? []) {
      slots.add(slot);
      if (start >= 0 || key === "visibility") telling.add(slot);
    }
    return segment;
  };
  for (const key in aids) add(key, aids[key], -Infinity, -Infinity);
  for (const key in instants) add(key, instants[key], 0, 0);
  for (const [key, byOffset] of stops) {
    let reached = 0;
    let previous: Vars[string];
    for (const [offset, [value, curve]] of [...byOffset].sort(([a], [b]) => a - b)) {
      if (offset) {
        const { startAt } = add(key, value, reached, offset, false, curve);
        // The browser shortens `inset(0 0 0 0)`, so GSAP gets such a start as written, not as read back.
        if (previous !== undefined && (!reached || /\(/.test(String(previous)))) startAt[key] = previous;
      }
      [reached, previous] = [offset, afterStop(previous, value)];
    }
    if (reached < 1) add(key, previous, reached, 1, true);
  }

  const opacity = stops.get("opacity") ?? stops.get("autoAlpha");
  const [first = NaN, last = NaN] = [0, 1].map((offset) => parseFloat(opacity?.get(offset)?.[0] as string));
  const covered = [...stops].some(([key, byOffset]) => {
    const start = byOffset.get(0);
    return (
      start && (/^(clip|filter|mask|draw)/.test(key) || (/^(scale|height|width)/.test(key) && !start[0]))
    );
  });
  const posed = [...stops.values()].some((byOffset) => byOffset.has(0));
  const movesLayout = [...slots].some(
    (slot) => !PAINT_ONLY.test(slot) && !(staysReachable && slot === "visibility"),
  );
  const ordered = [...segments.values()].sort((a, b) => a.start - b.start || a.end - b.end);
  return {
    ease,
    segments: ordered,
    slots: [...slots],
    telling: [...telling],
    posed,
    movesLayout,
    startsInvisible: first === 0 && !movesLayout,
    endsAtRest:
      stops.has("clearProps") ||
      // A stylesheet may hide what `autoAlpha` brings in, which then has to stay shown.
      (!set &&
        !staysReachable &&
        !stops.has("autoAlpha") &&
        [...stops.values()].every((stop) => !stop.has(1))),
    intent:
      last === 0 || last < first
        ? EXITS
        : first < 1 || last === 1 || covered
          ? UNCOVERS
          : posed
            ? ARRIVES
            : CHANGES,
    sideways:
      posed &&
      ([...slots].some((slot) => /^~(x|xPercent|rotation.?|skewX)$/.test(slot)) ||
        (keyframes.length > 0 && slots.has("~scaleX")) ||
        parseFloat(String(from?.scale).replace("*=", "")) > 1),
  };
}
