import { gsap } from "gsap";
import type { ResolvedConfig } from "../config/resolveConfig";
import { isElement } from "../config/targets";
import type { CleanConfig, EaseFunction } from "../config/types";
import type { LiveStep } from "../playback/clips";
import { compileRecipe, type Recipe } from "../render/compileRecipe";

let last: { values: string; ease: EaseFunction; recipe: Recipe } | undefined;

/** A list of components makes the same call a thousand times, and they can share one recipe. */
function recipeFor(config: CleanConfig, sample: object, ease: EaseFunction, reveals: boolean): Recipe {
  const { from, to, set, keyframes } = config;
  const isPlain =
    !keyframes &&
    [from, to, set].every((vars) => Object.values(vars ?? {}).every((value) => Object(value) !== value));
  if (!isPlain || !isElement(sample)) return compileRecipe(config, sample, ease, reveals);
  const values = JSON.stringify([from, to, set, reveals, sample.localName]);
  if (last?.values !== values || last.ease !== ease)
    last = { values, ease, recipe: compileRecipe(config, sample, ease, reveals) };
  return last.recipe;
}

/** Compiles a step for the way it will be driven. */
export function liveStep(
  { config, still, usual }: ResolvedConfig,
  targets: object[],
  order: number,
  { scrubbed, reveals }: { scrubbed: boolean; reveals: boolean },
): LiveStep {
  const ease = config.ease ?? gsap.parseEase(scrubbed ? "none" : (usual?.ease ?? "power1.out"));
  const loopRests = still && config.repeat?.times === -1;
  const recipe = recipeFor(loopRests ? {} : config, targets[0] ?? {}, ease, reveals);
  const onlySets = config.set && !config.from && !config.to && !config.keyframes;
  // A spring knows how long it takes to settle.
  const duration = onlySets ? 0 : ((ease as { duration?: number }).duration ?? usual?.duration ?? 0.5);
  return { config, still, order, targets, recipe, duration };
}
