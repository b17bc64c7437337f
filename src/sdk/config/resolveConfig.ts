import type { Scope } from "../../context/Scope";
import { isObject } from "./check";
import { mergeConfigs } from "./checkConfig";
import { watchMedia, watchReducedMotion } from "./media";
import type { CleanConfig } from "./types";

export interface ResolvedConfig {
  config: CleanConfig;
  /** Motion is reduced and there is no gentler config: states change, but do not travel. */
  still: boolean;
}

const MOTION_KEYS = ["from", "to", "set", "keyframes"];

/** The config that applies to today's screen and visitor, if any does. `onChange` says when to ask again. */
export function resolveConfig(
  base: CleanConfig,
  scope: Scope,
  onChange: () => void,
): ResolvedConfig | undefined {
  let config = base;
  let present = true;
  for (const [query, part] of Object.entries(base.responsive ?? {})) {
    if (!watchMedia(query, scope, onChange)) continue;
    present = !!part;
    if (part) config = mergeConfigs(config, part);
  }
  if (!present || (config.media && !watchMedia(config.media, scope, onChange))) return;

  const { reducedMotion } = config;
  if (!isObject(reducedMotion)) return { config, still: watchReducedMotion(scope, onChange, reducedMotion) };
  if (watchReducedMotion(scope, onChange)) {
    // A gentler config that names its own motion must not inherit the travel or loop it replaces.
    const replaces = MOTION_KEYS.some((key) => reducedMotion[key]);
    const kept = Object.entries(config).filter(
      ([key]) => !replaces || ![...MOTION_KEYS, "repeat"].includes(key),
    );
    config = { ...Object.fromEntries(kept), ...reducedMotion };
  }
  return { config, still: false };
}
