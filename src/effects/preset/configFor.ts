import type { Moves, Stop } from "../../presets/types";
import type { BaseConfig, Keyframe, Vars } from "../../sdk/config/types";

/** Where the stops lie: before rest, after it, or between two rests. */
export type Course = "in" | "out" | "accent";

export const LENGTH = /^\s*([+-]?\d*[.,]?\d+)\s*(px|%|r?em|v[wh]|vmin|vmax)?\s*$/i;

const GENTLE = "sine.inOut";
const EASES = { in: "power2.out", out: "power2.in", accent: GENTLE };

const isFactor = (property: string): boolean => /^(scale|opacity)/.test(property);

/** A GSAP value that leads from one stop to the next, whatever the element's own value is. */
function relative(property: string, from: Stop, to: Stop, distance: string): Stop {
  // A plain 0 lets the core see that the element is hidden.
  if (typeof to !== "number" || (!to && isFactor(property))) return to;
  // Nothing times 0 leads back, so after a 0 the factor has to stand for the value itself.
  if (isFactor(property)) return from ? `*=${to / (from as number)}` : to;
  const [, amount = 1, unit = ""] = (/^[xy]$/.test(property) && LENGTH.exec(distance)) || [];
  const change = (to - (from as number)) * +amount;
  return `${change < 0 ? "-" : "+"}=${+Math.abs(change).toFixed(4)}${unit}`;
}

/** Turns a preset's stops into `from`, `to` and `keyframes`. */
export function configFor(moves: Moves, course: Course, distance = moves.distance): BaseConfig {
  const pose: Vars = { ...moves.aids };
  const keyframes: Keyframe[] = [];
  for (const [property, stops] of Object.entries(moves.stops)) {
    const rest = isFactor(property) ? 1 : 0;
    if (stops.every((stop) => stop === rest)) continue;
    const towards = (to: Stop, from: Stop = rest): Stop => relative(property, from, to, String(distance));
    if (course !== "accent" && stops.length === 1) {
      pose[property] = towards(stops[0]!);
      continue;
    }
    const path = course === "accent" ? [rest, ...stops, rest] : [...stops, rest];
    if (course === "out") path.reverse();
    const last = path.length - 1;
    path.forEach((stop, index) => {
      const isRest = index ? index === last && course !== "out" : course !== "in";
      if (isRest) return;
      // The way from or to the hidden pose takes the config's ease; the swings between turn gently.
      const ease = index === (course === "out" ? last : 1) ? undefined : GENTLE;
      keyframes.push({ offset: index / last, ease, [property]: towards(stop, path[index - 1]) });
    });
  }
  const config: BaseConfig = { [course === "out" ? "to" : "from"]: pose, duration: moves.duration };
  return keyframes[0] ? { ...config, keyframes, ease: EASES[course] } : config;
}
