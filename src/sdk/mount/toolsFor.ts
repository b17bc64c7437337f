import { findTargets, isElement } from "../config/targets";
import type { Cue } from "../defineTrigger";
import { warn } from "../MotionError";
import { rootOf, type Plan } from "../Plan";

/** What both triggers and effects get of their timeline. */
export type Tools = Pick<Cue, "name" | "select" | "warn">;

export const toolsFor = (plan: Plan): Tools => ({
  name: plan.name,
  select: (target) => findTargets(target, rootOf(plan)).filter(isElement),
  warn(problem) {
    // What is missing may be further down a document that is still being parsed.
    if (document.readyState !== "loading") warn(plan.name, problem);
  },
});
