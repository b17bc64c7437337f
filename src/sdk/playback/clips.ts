import { gsap } from "gsap";
import type { ResolvedConfig } from "../config/resolveConfig";
import type { Stagger } from "../config/types";
import type { EffectInstance } from "../defineEffect";
import type { Recipe } from "../render/compileRecipe";

/** A step as it applies to today's screen. */
export interface LiveStep extends ResolvedConfig {
  /** Its place among the timeline's live steps. */
  order: number;
  targets: object[];
  recipe: Recipe;
  /** Seconds for one target. */
  duration: number;
}

/** One target in one step. */
export interface Member {
  step: LiveStep;
  target: object;
  /** The target's place in `targets`, for function values. */
  index: number;
  targets: object[];
  effects?: EffectInstance[];
}

/** A member, or a piece that an effect made of it, with its time within the step. */
export interface Clip extends Member {
  offset: number;
  length: number;
}

/** Seconds that each of `targets` waits. */
export function staggerOffsets(stagger: Stagger | undefined, targets: object[]): number[] {
  const offsetOf = stagger && targets[1] && gsap.utils.distribute(stagger as gsap.utils.DistributeConfig);
  return targets.map((target, index) => (offsetOf ? offsetOf(index, target, targets) : 0));
}

/** The clips of one step's members. Those of effects that draw by themselves keep their `effects`. */
export function clipsOf(members: Member[], instant: boolean): Clip[] {
  const parts = members.flatMap((member): Member[] => {
    const pieces = member.effects?.find((effect) => effect.targets)?.targets;
    return pieces
      ? pieces.map((target, index) => ({ step: member.step, target, index, targets: pieces }))
      : [member];
  });
  const offsets = staggerOffsets(
    instant ? undefined : members[0]?.step.config.stagger,
    parts.map((part) => part.target),
  );
  return parts.map(({ step, target, index, targets, effects }, place) => {
    const natural = effects?.find((effect) => effect.duration !== undefined)?.duration;
    const length = instant ? 0 : (step.config.duration ?? natural ?? step.duration);
    return { step, target, index, targets, effects, offset: offsets[place]!, length };
  });
}
