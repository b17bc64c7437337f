import { pluginsOf } from "../../registry/plugins";
import { isElement } from "../config/targets";
import type { AnyEffect, EffectContext, EffectInstance } from "../defineEffect";
import type { LiveStep, Member } from "../playback/clips";

type Shared = Omit<EffectContext, "element" | "config" | "reducedMotion" | "update">;

/** Sets up the effects that a step's config names, on each of its members. */
export function mountEffects(
  step: LiveStep,
  members: Member[],
  shared: Shared,
  update: (member: Member) => void,
): void {
  const { config, still } = step;
  for (const effect of pluginsOf<AnyEffect>("effect")) {
    if (!effect.mount || !config[effect.name]) continue;
    for (const member of members) {
      const element = member.target;
      if (!isElement(element)) continue;
      const context = { ...shared, element, config, reducedMotion: still, update: () => update(member) };
      const instance = effect.mount(context, config[effect.name]) as EffectInstance | undefined;
      if (instance) (member.effects ??= []).push(instance);
    }
  }
}
