import { gsap } from "gsap";
import type { ResolvedConfig } from "../config/resolveConfig";
import type { LiveStep } from "../playback/clips";
import { compileRecipe } from "../render/compileRecipe";

/** Compiles a step for the way it will be driven. */
export function liveStep(
  { config, still, usualDuration = 0.5 }: ResolvedConfig,
  targets: object[],
  order: number,
  { scrubbed, reveals }: { scrubbed: boolean; reveals: boolean },
): LiveStep {
  const ease = config.ease ?? gsap.parseEase(scrubbed ? "none" : "power1.out");
  const loopRests = still && config.repeat?.times === -1;
  const recipe = compileRecipe(loopRests ? {} : config, targets[0] ?? {}, ease, reveals);
  const onlySets = config.set && !config.from && !config.to && !config.keyframes;
  return { config, still, order, targets, recipe, duration: onlySets ? 0 : usualDuration };
}
