import type { Scope } from "../../context/Scope";
import { pluginsOf } from "../../registry/plugins";
import { schedule, START } from "../batch";
import { isElement } from "../config/targets";
import type { AnyEffect, EffectInstance } from "../defineEffect";
import type { Plan } from "../Plan";
import type { Member } from "../playback/clips";
import type { Tools } from "./toolsFor";

/** Members whose pieces have changed. Many may share a playback, which is laid out once for all of them. */
const changed = new Map<Plan, Set<Member>>();

function layOutChanged(): void {
  for (const [plan, members] of changed) {
    for (const playback of plan.playbacks)
      if (playback.members.some((member) => members.has(member))) playback.layOut();
  }
  changed.clear();
}

/** Sets up the effects that a step's config names, on each of that step's members. */
export function mountEffects(
  plan: Plan,
  members: Member[],
  tools: Tools,
  scope: Scope,
  dropTriggers: () => void,
): void {
  const { config, still } = members[0]!.step;
  for (const effect of pluginsOf<AnyEffect>("effect")) {
    if (!effect.mount || !config[effect.name]) continue;
    for (const member of members) {
      if (!isElement(member.target)) continue;
      const instance = effect.mount(
        {
          ...tools,
          element: member.target,
          config,
          scope,
          reducedMotion: still,
          dropTriggers,
          onRestore: (undo) => scope.add(() => plan.restore && undo()),
          update() {
            if (!plan.playbacks[0]) return;
            changed.set(plan, (changed.get(plan) ?? new Set()).add(member));
            schedule(START, layOutChanged);
          },
        },
        config[effect.name],
      ) as EffectInstance | undefined;
      if (instance) (member.effects ??= []).push(instance);
    }
  }
}
