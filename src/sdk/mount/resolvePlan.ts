import type { Scope } from "../../context/Scope";
import { watchMedia } from "../config/media";
import { resolveConfig } from "../config/resolveConfig";
import type { TriggerRole } from "../defineTrigger";
import type { Plan, PlannedTrigger } from "../Plan";
import type { LiveStep } from "../playback/clips";
import type { ScoreItem } from "../playback/score";
import { liveStep } from "./liveStep";
import type { Tools } from "./toolsFor";

/** A trigger as it applies now. */
export interface Binding extends PlannedTrigger {
  watched: object[];
  each: boolean;
  role: TriggerRole;
}

/** A plan as it applies to today's page, screen and visitor. */
export interface ResolvedPlan {
  steps: LiveStep[];
  /** The steps, with the labels and calls between them. */
  items: ScoreItem[];
  bindings: Binding[];
  /** Motion is reduced, and no step has a gentler config. */
  still: boolean;
  reveals: boolean;
  scrubbed: boolean;
}

/** Nothing if no step applies, or if it has triggers and none of them does: the page then stays at rest. */
export function resolvePlan(
  plan: Plan,
  tools: Tools,
  scope: Scope,
  onChange: () => void,
): ResolvedPlan | undefined {
  const exists = (target: unknown, found: object[]): boolean => {
    if (!found[0])
      tools.warn(`nothing matches ${typeof target === "string" ? `"${target}"` : "the target"}.`);
    return !!found[0];
  };
  const configs = plan.steps.map((step) =>
    step.config && exists(step.target, step.targets) ? resolveConfig(step, scope, onChange) : undefined,
  );
  const present = plan.steps.filter((_, index) => configs[index]);
  if (!present[0]) return;
  const animated = present[1] ? [...new Set(present.flatMap((step) => step.targets))] : present[0].targets;
  const still = configs.every((config) => !config || config.still);

  const bindings: Binding[] = [];
  for (const { trigger, options } of plan.triggers) {
    const { target, media } = options;
    if (media && !watchMedia(media, scope, onChange)) continue;
    const watched = target === undefined ? animated : tools.select(target);
    if (!exists(target, watched)) continue;
    const each = options.each ?? (trigger.each !== false && target === undefined && !present[1]);
    const role = trigger.role?.(options, { targets: animated, reducedMotion: still }) ?? "toggle";
    bindings.push({ trigger, options, watched, each, role });
  }
  if (plan.triggers[0] && !bindings[0]) return;

  const reveals = bindings.some(({ role }) => role !== "toggle" && role !== "follow");
  const scrubbed = bindings.some(({ role }) => role !== "toggle" && role !== "reveal");
  const steps: LiveStep[] = [];
  const items: ScoreItem[] = [];
  plan.steps.forEach(({ config, targets, label, call, position, range }, index) => {
    const resolved = configs[index];
    const step = resolved && liveStep(resolved, targets, steps.length, { reveals, scrubbed });
    if (step) steps.push(step);
    if (step || !config) items.push({ step, label, call, position, range });
  });
  return { steps, items, bindings, still, reveals, scrubbed };
}
