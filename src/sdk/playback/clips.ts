import { gsap } from "gsap";
import type { ResolvedConfig } from "../config/resolveConfig";
import type { Stagger } from "../config/types";
import type { EffectInstance } from "../defineEffect";
import { groupBy } from "../groupBy";
import type { Recipe } from "../render/compileRecipe";
import type { Score } from "./score";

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

/** What takes one turn of a stagger: a member, or one piece of it, which may have several parts. */
function turnsOf(member: Member): Member[][] {
  const pieces = member.effects?.find((effect) => effect.targets?.[0])?.targets;
  if (!pieces) return [[member]];
  const groups = pieces.map((piece): object[] => (Array.isArray(piece) ? piece : [piece]));
  const targets = groups.map((group) => group[0]!);
  return groups.map((group, index) => group.map((target) => ({ ...member, target, index, targets })));
}

/** The clips of one step's members. The first clip of each member draws its `effects`. */
function clipsOf(members: Member[], instant: boolean): Clip[] {
  const turns = members.flatMap(turnsOf);
  const offsets = staggerOffsets(
    instant ? undefined : members[0]?.step.config.stagger,
    turns.map((turn) => turn[0]!.target),
  );
  let drawn: Member["effects"];
  return turns.flatMap((turn, place) =>
    turn.map(({ step, target, index, targets, effects: all }) => {
      const natural = all?.find((effect) => effect.duration !== undefined)?.duration;
      const length = instant ? 0 : (step.config.duration ?? natural ?? step.duration);
      const effects = all === drawn ? undefined : (drawn = all);
      return { step, target, index, targets, effects, offset: offsets[place]!, length };
    }),
  );
}

/** The clips of a playback's members, and by step the seconds that they take together. */
export function arrangeClips(members: Member[], still: boolean): { clips: Clip[]; cycles: number[] } {
  const cycles: number[] = [];
  const byStep: Member[][] = [];
  for (const member of members) (byStep[member.step.order] ??= []).push(member);
  // Among steps that travel, one whose motion is reduced takes no time.
  const clips = byStep.flatMap((group) => clipsOf(group, group[0]!.step.still && !still));
  for (const { step, offset, length } of clips)
    cycles[step.order] = Math.max(cycles[step.order] ?? 0, offset + length);
  return { clips, cycles };
}

/** For each target that has values to tween, its clips in the order they start. */
export function clipsByTarget(clips: Clip[], { parts }: Score): Clip[][] {
  if (!clips[1]) return clips[0]!.step.recipe.segments[0] ? [clips] : [];
  const startOf = (clip: Clip): number => parts[clip.step.order]!.start + clip.offset;
  const tweened = clips.filter(({ step }) => step.recipe.segments[0]).sort((a, b) => startOf(a) - startOf(b));
  return [...groupBy(tweened, ({ target }) => target).values()];
}
