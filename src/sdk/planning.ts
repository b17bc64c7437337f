import {
  callback,
  boolean,
  fractions,
  isObject,
  limit,
  matching,
  seconds,
  shape,
  type Checks,
} from "./config/check";
import { checkConfig, MOST_STEPS } from "./config/checkConfig";
import { media } from "./config/media";
import { settings } from "./config/settings";
import { elements, findTargets, limitTargets } from "./config/targets";
import type { Position } from "./config/types";
import type { AnyTrigger, TriggerOptions } from "./defineTrigger";
import type { PlannedStep, PlannedTrigger } from "./Plan";

/** Anything can be a label, but an offset has to be a number. */
const POSITION = /^(?![-<>])[^=]+$|^(?:[<>]|[^=]*[+-]=)\s*[+-]?\d*\.?\d+%?$|^[<>]$/;

const position = matching<Position | undefined>(
  "a time, label or offset",
  (value) =>
    value === undefined ||
    (typeof value === "string" ? POSITION.test(value) : Number.isFinite(value) && (value as number) >= 0),
);

const TIME_WITH_UNIT = /(^|[<>=][+-]?)(\d*[.,]?\d+\s*m?s)$/i;

/** GSAP takes `"-= 0.3"`, `"< "` and `"200ms"` for labels. */
export function checkPosition(value: unknown): Position | undefined {
  if (typeof value !== "string") return position(value ?? undefined, "position");
  const tidy = value
    .trim()
    .replace(/\s*([+-]=|^[<>])\s*/g, "$1")
    .replace(TIME_WITH_UNIT, (_, anchor: string, time: string) => anchor + seconds(time, "position"));
  return position(tidy, "position");
}

export function planStep(
  target: unknown,
  input: unknown,
  root: ParentNode | null,
  at?: unknown,
): PlannedStep {
  const targets = findTargets(target, root);
  const config = checkConfig(input, targets);
  return { target, targets, config, defaults: settings.defaults, position: checkPosition(at) };
}

export function planSteps(list: unknown, root: ParentNode | null): PlannedStep[] {
  const steps = matching<unknown[]>("a list of steps, or a target and a config", Array.isArray)(
    list,
    "steps",
  );
  limit(steps.length, MOST_STEPS, "steps");
  const all = new Set<object>();
  return steps.map((step) => {
    const { target, position, range, ...config } = matching<Record<string, unknown>>(
      "an object with a `target`",
      (value) => isObject(value) && "target" in value,
    )(step, "step");
    const planned = planStep(target, config, root, position);
    for (const item of planned.targets) all.add(item);
    limitTargets(all.size);
    return range === undefined ? planned : { ...planned, range: fractions(range, "range") };
  });
}

/** Refuses steps that would take a timeline past a limit. */
export function limitSteps(steps: PlannedStep[], added: PlannedStep): void {
  limit(steps.length + 1, MOST_STEPS, "steps");
  const count = steps.reduce((sum, step) => sum + step.targets.length, added.targets.length);
  if (count > 1e5) limitTargets(new Set([...steps, added].flatMap((step) => step.targets)).size);
}

const COMMON_CHECKS: Checks<TriggerOptions> = {
  target: elements,
  each: boolean,
  media,
  waitFor: (value, key) => (isObject(value) && value.then ? (value as never) : callback(value, key)),
};

/** What a trigger's chain method does with its arguments. */
export function triggerPlanner(trigger: AnyTrigger): (args: unknown[], timeline: string) => PlannedTrigger {
  const check = shape<TriggerOptions>({ ...COMMON_CHECKS, ...trigger.options });
  return (args, timeline) => {
    const options = check((trigger.parse ? trigger.parse(...(args as never)) : args[0]) ?? {}, trigger.name);
    trigger.verify?.(options, timeline);
    return { trigger, options };
  };
}
