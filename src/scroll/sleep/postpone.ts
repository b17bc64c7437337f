import { pluginsOf } from "../../registry/plugins";
import { hasCallback } from "../../sdk/config/hasCallback";
import { isElement } from "../../sdk/config/targets";
import type { AnyEffect } from "../../sdk/defineEffect";
import { resolvePlan } from "../../sdk/mount/resolvePlan";
import { toolsFor } from "../../sdk/mount/toolsFor";
import type { Plan } from "../../sdk/Plan";
import { paper } from "../../sdk/playback/Stage";
import type { Locate } from "../locate";
import { leadIn } from "./Block";
import { dormitory, wakeAll } from "./dormitory";
import { SleepingTimeline } from "./SleepingTimeline";

/** Tries a range on a small and a huge element far down a page. */
function startsNearItsElement(locate: Locate): boolean {
  const [offset, view] = [1e7, 1000];
  return [0, 1e5].every((size) => {
    const [start] = locate({ offset, size, view, max: 2 * offset, insets: () => [0, 0] });
    return start.line !== undefined && start.at >= offset - view - leadIn(view);
  });
}

/**
 * Lets a timeline's targets sleep until they near the screen, if each watches itself along y,
 * and until its range starts it shows either nothing or its resting state. `locate` is the range, if not the usual.
 */
export function postpone(plan: Plan, locate?: Locate): boolean {
  const { steps, triggers } = plan;
  const { options } = triggers[0]!;
  if (steps[1] || triggers[1] || options.target !== undefined || options.waitFor || paper.printing)
    return false;
  const { targets } = steps[0]!;
  if (!targets[0] || !targets.every(isElement) || (locate && !startsNearItsElement(locate))) return false;

  const resolved = resolvePlan(plan, toolsFor(plan), dormitory(), wakeAll);
  if (!resolved || resolved.still || (targets[1] && !resolved.bindings[0]!.each)) return false;
  const { config, recipe } = resolved.steps[0]!;
  const hasEffect = pluginsOf<AnyEffect>("effect").some(({ name, mount }) => mount && config[name]);
  // After a jump, callbacks have to come in the order of their ranges, which takes every range.
  if (hasEffect || hasCallback(options) || hasCallback(config) || (recipe.posed && !recipe.startsInvisible))
    return false;

  const asleep = (plan.asleep = new SleepingTimeline(plan, targets, recipe.posed));
  if (plan.previous[0]) wakeResumed(plan, asleep);
  return true;
}

/** What has begun under an earlier mount goes on at once. */
function wakeResumed(plan: Plan, { sleepers }: SleepingTimeline): void {
  plan.previous = plan.previous.filter(({ time, running }) => time || running);
  const begun = new Set(plan.previous.map(({ members }) => members[0]!.target));
  for (const sleeper of sleepers) if (begun.has(sleeper.target)) sleeper.wake();
}
