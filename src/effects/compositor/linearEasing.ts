import type { EaseFunction } from "../../sdk/config/types";

/** Enough to keep a bounce's corners within 1%. */
const POINTS = 200;

/** How far inside a stretch its ends are sampled, so that they are its own values and not a neighbour's. */
export const INSET = 1e-6;

const known = new WeakMap<EaseFunction, (string | undefined)[]>();

/** An ease as CSS `linear()`, forward or backward; nothing for one that jumps at an end, or stops short. */
export function linearEasing(ease: EaseFunction, backward: boolean): string | undefined {
  if (!known.has(ease)) {
    const [first, last] = [ease(INSET), ease(1 - INSET)];
    const values = Array.from({ length: POINTS + 1 }, (_, index) => {
      const progress = Math.min(Math.max(index / POINTS, INSET), 1 - INSET);
      return (ease(progress) - first) / (last - first);
    });
    const write = (points: number[]): string => `linear(${points.map((value) => +value.toFixed(4))})`;
    known.set(
      ease,
      Math.abs(last - first - 1) > 0.01
        ? []
        : [write(values), write(values.map((value) => 1 - value).reverse())],
    );
  }
  return known.get(ease)![+backward];
}
