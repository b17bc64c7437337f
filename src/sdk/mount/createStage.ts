import type { Plan } from "../Plan";
import type { Member } from "../playback/clips";
import { renderers } from "../playback/Renderer";
import { composeScore, type Score } from "../playback/score";
import type { Stage } from "../playback/Stage";
import { ARRIVES, EXITS, UNCOVERS } from "../render/compileRecipe";
import type { ResolvedPlan } from "./resolvePlan";

/** `groups` is the number of playbacks, if there is one for each watched element. */
export function createStage(
  plan: Plan,
  resolved: ResolvedPlan,
  members: Member[],
  groups: number | undefined,
): Stage {
  const { steps, items, bindings, still, reveals, scrubbed } = resolved;
  const { delay = 0, stagger } = steps[0]!.config;
  const ownDelay = plan.single ? delay : 0;
  const draws = members.some(({ effects }) =>
    effects?.some((effect) => effect.render && effect.entrance !== false),
  );
  const hasPieces = members[0]!.effects?.some((effect) => effect.targets);
  const intents = steps.map((step) => step.recipe.intent);
  const scores: Record<string, Score> = {};
  return {
    still,
    reveals,
    scrubbed,
    entrance:
      !intents.includes(EXITS) &&
      (draws || intents.some((intent) => intent >= (scrubbed ? UNCOVERS : ARRIVES))),
    split: groups !== undefined,
    resting: still && scrubbed && !bindings.some(({ role }) => role === "story"),
    renderer: steps.map(({ config }) => renderers[config.renderer!]).find(Boolean),
    rank: plan.rank,
    speed: plan.speed,
    delay: ownDelay,
    // Several targets in one playback are staggered within it instead.
    stagger: groups === members.length && !hasPieces ? stagger : undefined,
    onChange: plan.onChange,
    scoreFor: (cycles) => (scores[cycles.join()] ??= composeScore(items, cycles, ownDelay)),
  };
}
