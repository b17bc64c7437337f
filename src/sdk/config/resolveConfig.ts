import type { Scope } from "../../context/Scope";
import { isObject } from "./check";
import { expandEffects, mergeConfigs } from "./checkConfig";
import { watchMedia, watchReducedMotion } from "./media";
import type { CleanConfig } from "./types";

export interface ResolvedConfig {
  config: CleanConfig;
  /** Motion is reduced and there is no gentler config: states change, but do not travel. */
  still: boolean;
  /** Configured defaults that yield: the duration to an effect's own, the ease to a scrub. */
  usual?: Pick<CleanConfig, "duration" | "ease">;
}

interface Configured {
  config?: CleanConfig;
  /** As they were configured when the step was made. */
  defaults?: CleanConfig;
  targets: object[];
}

const MOTION_KEYS = ["from", "to", "set", "keyframes"];

/** The config that applies to today's screen and visitor, if any does. `onChange` says when to ask again. */
export function resolveConfig(
  step: Configured,
  scope: Scope,
  onChange: () => void,
): ResolvedConfig | undefined {
  let config = step.config!;
  let present = true;
  for (const [query, part] of Object.entries(config.responsive ?? {})) {
    if (!watchMedia(query, scope, onChange)) continue;
    present = !!part;
    if (part) config = mergeConfigs(config, part);
  }
  if (!present || (config.media && !watchMedia(config.media, scope, onChange))) return;
  config = expandEffects(config, step.targets);

  const { reducedMotion } = config;
  const hasGentler = isObject(reducedMotion);
  const reduced = watchReducedMotion(scope, onChange, hasGentler ? undefined : reducedMotion);
  if (reduced && hasGentler) {
    const gentler = expandEffects(reducedMotion, step.targets);
    // One that names its own motion must not inherit the travel or loop that it replaces.
    const dropped = MOTION_KEYS.some((key) => gentler[key]) ? [...MOTION_KEYS, "repeat"] : [];
    config = {
      ...Object.fromEntries(Object.entries(config).filter(([key]) => !dropped.includes(key))),
      ...gentler,
    };
  }
  const { duration, ease, ...defaults } = step.defaults ?? {};
  return { config: { ...defaults, ...config }, still: reduced && !hasGentler, usual: { duration, ease } };
}
