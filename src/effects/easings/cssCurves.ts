import type { EaseFunction } from "../../sdk/config/types";
import { fillGaps } from "../../sdk/fillGaps";

// The three easing functions of CSS. Each takes its arguments as text, and gives nothing if CSS would refuse them.

const bezier = (t: number, a: number, b: number): number => 3 * t * (1 - t) * (a * (1 - t) + b * t) + t ** 3;

export function cubicBezier(args: string[]): EaseFunction | undefined {
  const [x1, y1, x2, y2] = args.map((arg) => (arg ? +arg : NaN)) as [number, number, number, number];
  if (args.length !== 4 || !isFinite(y1 + y2) || ![x1, x2].every((x) => x >= 0 && x <= 1)) return;
  return (progress) => {
    if (progress <= 0 || progress >= 1) return progress;
    // x rises with t, so halving finds it; unlike Newton's method, also where the curve is flat.
    let t = 0.5;
    for (let step = 0.25; step > 1e-7; step /= 2) t += bezier(t, x1, x2) < progress ? step : -step;
    return bezier(t, y1, y2);
  };
}

export function steps([amount, term = "end", extra]: string[]): EaseFunction | undefined {
  const [, side] = /^(?:jump-?)?(start|end|both|none)$/.exec(term) ?? [];
  const count = +amount!;
  const jumps = count + (side === "both" ? 1 : side === "none" ? -1 : 0);
  if (!side || extra !== undefined || !Number.isInteger(count) || count < 1 || !jumps) return;
  const first = side === "start" || side === "both" ? 1 : 0;
  return (progress) => Math.min((Math.floor(progress * count) + first) / jumps, 1);
}

export function linear(args: string[]): EaseFunction | undefined {
  const values: number[] = [];
  const given: (number | undefined)[] = [];
  let reached = -Infinity;
  for (const arg of args) {
    const words = arg.split(/\s+/);
    const [value, extra] = words.filter((word) => !word.endsWith("%"));
    const places = words.filter((word) => word.endsWith("%")).map((word) => +word.slice(0, -1) / 100);
    if (!value || extra || places.length > 2 || ![+value, ...places].every(isFinite)) return;
    for (const at of places.length ? places : [values.length ? undefined : 0]) {
      values.push(+value);
      given.push(at === undefined ? at : (reached = Math.max(reached, at)));
    }
  }
  if (args.length < 2) return;
  given.push(given.pop() ?? Math.max(reached, 1));
  const ats = fillGaps(given);
  return (progress) => {
    let index = 1;
    while (index + 1 < ats.length && ats[index]! <= progress) index++;
    const [start, end, from, to] = [ats[index - 1]!, ats[index]!, values[index - 1]!, values[index]!];
    return start === end ? to : from + ((to - from) * (progress - start)) / (end - start);
  };
}
