import { gsap } from "gsap";
import { copyVars } from "../config/checkVars";
import type { Vars } from "../config/types";
import type { Clip } from "../playback/clips";
import type { Segment } from "./compileRecipe";
import { legacyColors } from "./legacyColors";
import { neutralFilter } from "./neutralFilter";

let ratio = 0;
const currentRatio = (): number => ratio;

/** Function values get the element's place in its whole step, which a tween of one element does not know. */
function valuesFor(vars: Vars, clip: Clip): Vars {
  const values = copyVars(vars);
  // The ledger clears up after us; GSAP would clear the app's inline styles too.
  delete values.clearProps;
  for (const key in values) {
    const value = values[key];
    if (typeof value === "function")
      values[key] = value(clip.index, clip.target as never, clip.targets as never);
    else if (key === "attr") values[key] = valuesFor(value as Vars, clip);
    if (typeof values[key] === "string") values[key] = legacyColors(values[key]);
  }
  return values;
}

/**
 * One segment on one target. GSAP computes and writes the values; the tween is on no timeline, so that
 * the app's `gsap.context` and `killTweensOf` cannot leave it half-way, and it costs nothing while idle.
 */
export class Interpolator {
  #tween?: gsap.core.Tween;

  constructor(
    readonly clip: Clip,
    readonly segment: Segment,
  ) {}

  /** How far the segment is when its clip is at `progress`: below 0 before it, and 1 after. */
  progressAt(progress: number): number {
    const { start, end } = this.segment;
    return progress < Math.max(start, 0) ? -1 : progress >= end ? 1 : (progress - start) / (end - start);
  }

  /** The first call reads the values to start from, so the target has to be in the right state. */
  show(progress: number): void {
    const { ease, toRest } = this.segment;
    const tween = (this.#tween ??= this.#create());
    const eased = progress > 0 && progress < 1 ? ease(progress) : progress;
    ratio = toRest ? 1 - eased : eased;
    tween.render(toRest ? 1 - progress : progress, true, true);
  }

  #create(): gsap.core.Tween {
    const { vars, startAt } = this.segment;
    const values = valuesFor(vars, this.clip);
    const { style } = this.clip.target as { style?: Record<string, string> };
    for (const key of ["filter", "backdropFilter"]) {
      if (style?.[key] === "none") style[key] = neutralFilter(String(values[key]));
    }
    const tween = gsap.to([this.clip.target], {
      ...values,
      paused: true,
      lazy: false,
      inherit: false,
      overwrite: false,
      startAt: Object.keys(startAt).length ? valuesFor(startAt, this.clip) : undefined,
      duration: 1,
      ease: currentRatio,
    });
    gsap.globalTimeline.remove(tween);
    return tween;
  }
}
