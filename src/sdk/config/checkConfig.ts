import { pluginsOf } from "../../registry/plugins";
import type { AnyEffect } from "../defineEffect";
import { missingPlugin } from "../MotionError";
import { renderers } from "../playback/Renderer";
import {
  boolean,
  callback,
  checkKeys,
  fraction,
  isObject,
  isPair,
  limit,
  list,
  matching,
  number,
  object,
  oneOf,
  seconds,
  shape,
  signedSeconds,
  whole,
  type Check,
} from "./check";
import { checkVars } from "./checkVars";
import { ease } from "./ease";
import { media } from "./media";
import type { CleanConfig, Keyframe, Repeat, Stagger } from "./types";

export const MOST_STEPS = 10_000;

export const reducedMotionMode = oneOf("user", "always", "never");

const stagger: Check<Stagger> = (value, key) =>
  isObject(value)
    ? shape<Stagger>({
        // Negative is GSAP's way to start from the last element.
        each: signedSeconds,
        amount: signedSeconds,
        from: (from, name) =>
          Number.isFinite(from) || isPair(from)
            ? (from as number)
            : oneOf("start", "center", "edges", "random", "end")(from, name),
        grid: matching('"auto" or [rows, columns]', (grid) => grid === "auto" || isPair(grid)),
        axis: oneOf("x", "y"),
        ease,
      })(value, key)
    : { each: seconds(value, key) };

const times: Check<number> = (value, key) => (value === Infinity ? -1 : whole(-1)(value, key));

const repeat: Check<Repeat> = (value, key) =>
  isObject(value)
    ? { times: -1, ...shape<Repeat>({ times, delay: seconds, yoyo: boolean })(value, key) }
    : { times: times(value, key) };

export const timingChecks = { duration: seconds, delay: seconds, ease, stagger };

function checkKeyframes(value: unknown, key: string, sample: object | undefined): Keyframe[] {
  const frames = list(value, key);
  limit(frames.length, MOST_STEPS, key);
  let reached = 0;
  return frames.map((item) => {
    const { offset, ease: curve, ...vars } = object(item, key);
    return {
      ...checkVars(vars, key, sample),
      offset:
        offset === undefined ? offset : (reached = number(reached, 1)(fraction(offset, "offset"), "offset")),
      ease: curve === undefined ? curve : ease(curve, "ease"),
    };
  });
}

/** `over` wins; within `from`, `to` and `set` it wins property by property. */
export function mergeConfigs(under: CleanConfig, over: CleanConfig): CleanConfig {
  const merged = { ...under, ...over };
  for (const key of ["from", "to", "set"] as const) {
    if (under[key] && over[key]) merged[key] = { ...under[key], ...over[key] };
  }
  return merged;
}

type ConfigCheck = (value: unknown, key: string, targets: object[]) => unknown;

const vars: ConfigCheck = (value, key, targets) => checkVars(value, key, targets[0]);

const CONFIG_CHECKS: Record<string, ConfigCheck> = {
  from: vars,
  to: vars,
  set: vars,
  keyframes: (value, key, targets) => checkKeyframes(value, key, targets[0]),
  ...timingChecks,
  repeat,
  media,
  responsive: (value, key, targets) =>
    Object.fromEntries(
      Object.entries(object(value, key)).map(([query, part]) => [
        media(query, key),
        part !== false && checkConfig(part, targets),
      ]),
    ),
  reducedMotion: (value, key, targets) =>
    isObject(value) ? checkConfig(value, targets) : reducedMotionMode(value, key),
  renderer(value, key) {
    const name = oneOf("main", "compositor")(value, key);
    return name === "main" || renderers[name] ? name : missingPlugin(name);
  },
  onStart: callback,
  onUpdate: callback,
  onComplete: callback,
  onRepeat: callback,
  onReverseComplete: callback,
};

/** Makes an effect's name a key of every config. */
export function addEffectKey(effect: AnyEffect): void {
  CONFIG_CHECKS[effect.name] = (value, key, targets) => value !== false && effect.check(value, key, targets);
}

/** A clean copy of a config for `targets`. */
export function checkConfig(input: unknown, targets: object[]): CleanConfig {
  const config = checkKeys(CONFIG_CHECKS, input, "config", targets) as CleanConfig;
  // Only to find its mistakes now: it is expanded for good once `responsive` has been merged in.
  expandEffects(config, targets);
  return config;
}

/** The config with what its effects stand for under it. */
export function expandEffects(config: CleanConfig, targets: object[]): CleanConfig {
  for (const { name, expand } of pluginsOf<AnyEffect>("effect")) {
    if (expand && config[name])
      config = mergeConfigs(checkConfig(expand(config[name], config), targets), config);
  }
  return config;
}
