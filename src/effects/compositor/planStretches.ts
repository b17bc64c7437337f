import { isElement } from "../../sdk/config/targets";
import type { Part } from "../../sdk/playback/score";
import { isChannel, slotsFor } from "../../sdk/render/slots";
import type { Track } from "../../sdk/render/Track";
import { linearEasing } from "./linearEasing";

/** A time in which one CSS property moves along one curve. */
export interface Stretch {
  start: number;
  end: number;
  easing: string;
}

/** Finite repeats are written out one by one. */
const MOST_PLAYS = 50;

/** How many plays of a part are written out: for an endless one, those that then repeat. */
export const playsOf = ({ times, step }: Part): number =>
  times < Infinity ? times + 1 : step.config.repeat?.yoyo ? 2 : 1;

/** A track's stretches by CSS property; nothing if Web Animations cannot show the same. */
export function planStretches({ target, clips, playback }: Track): Map<string, Stretch[]> | undefined {
  if (!isElement(target) || (target as Element as SVGElement).ownerSVGElement) return;
  const byProperty = new Map<string, Stretch[]>();
  for (const { step, offset, length } of clips) {
    const part = playback.score.parts[step.order]!;
    // Between two plays it would hold its end, where a staggered target shows its start.
    if (playsOf(part) > (offset && !step.config.repeat?.yoyo ? 1 : MOST_PLAYS)) return;
    for (const { start, end, ease, vars } of step.recipe.segments) {
      // What only shapes the transform stays inline.
      if (end < 0) continue;
      const slots = Object.keys(vars).map(
        (key) => (key === "motionPath" ? [] : slotsFor(target, key, vars[key])) ?? [],
      );
      const properties = new Set(slots.flat().map((slot) => (isChannel(slot) ? "transform" : slot)));
      if (slots.some((some) => !some[0])) return;
      for (const property of properties) {
        if (!/^(transform|opacity|filter|clip-path)$/.test(property)) return;
        const stretches = byProperty.get(property) ?? [];
        byProperty.set(property, stretches);
        for (let play = 0; play < playsOf(part); play++) {
          const backward = !!step.config.repeat?.yoyo && play % 2 === 1;
          const easing = linearEasing(ease, backward);
          const [from, to] = [start, end].map((fraction) => {
            const within = offset + fraction * length;
            return (
              part.start + (play * part.period + (backward ? part.cycle - within : within)) * part.stretch
            );
          }) as [number, number];
          if (!easing || from === to) return;
          stretches.push({ start: Math.min(from, to), end: Math.max(from, to), easing });
        }
      }
    }
  }
  for (const [property, stretches] of byProperty) {
    const distinct = [...new Map(stretches.map((one) => [Object.values(one).join(), one])).values()];
    distinct.sort((a, b) => a.start - b.start);
    // One `transform` cannot follow two curves at once.
    if (distinct.some((one, index) => index && one.start < distinct[index - 1]!.end - 1e-6)) return;
    byProperty.set(property, distinct);
  }
  return byProperty;
}
