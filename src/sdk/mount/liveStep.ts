import { gsap } from "gsap";
import type { ResolvedConfig } from "../config/resolveConfig";
import { isElement } from "../config/targets";
import type { CleanConfig, EaseFunction } from "../config/types";
import type { LiveStep } from "../playback/clips";
import { compileRecipe, type Recipe } from "../render/compileRecipe";

let last: { inputs: unknown[]; recipe: Recipe } | undefined;

/** A list of components makes the same call a thousand times, and they can share one recipe. */
function recipeFor(config: CleanConfig, sample: object, ease: EaseFunction, reveals: boolean): Recipe {
  const inputs: unknown[] = [ease, reveals, config.keyframes, isElement(sample) ? sample.localName : sample];
  for (const vars of [config.from, config.to, config.set]) {
    for (const key in vars) inputs.push(key, vars[key]);
    inputs.push(null);
  }
  if (last && inputs.every((input, index) => input === last!.inputs[index])) return last.recipe;
  const recipe = compileRecipe(config, sample, ease, reveals);
  // What holds an object of the app's must not outlive its timeline.
  if (inputs.slice(1).every((input) => Object(input) !== input)) last = { inputs, recipe };
  return recipe;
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
  const settling = (ease as { duration?: number }).duration;
  const duration = onlySets ? 0 : ((config.ease && settling) ?? usual?.duration ?? settling ?? 0.5);
  return { config, still, order, targets, recipe, duration };
}
