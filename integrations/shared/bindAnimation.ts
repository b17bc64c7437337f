import { Motion, MotionError, type Timeline } from "cuelight";
import { bind, type Binding } from "./bind";
import { near } from "./near";
import { uniqueName } from "./uniqueName";

/** A trigger's chain method, such as `"onHover"`. */
export type TriggerName = Extract<keyof Timeline, `on${string}`>;

/** Triggers by name, each with its options, a list of its arguments, or whether it is on. */
export type Triggers = {
  [Name in TriggerName]?: Parameters<Timeline[Name]>[0] | Parameters<Timeline[Name]> | boolean;
};

/** A config as calls take it, so that props may be held in a variable. */
type LooseConfig = Parameters<Timeline["add"]>[1];

/** A config, with what plays it. */
export interface MotionProps extends LooseConfig {
  /** What plays it; `false` waits for `play()`. Default: `"onInView"`. */
  trigger?: TriggerName | (string & {}) | Triggers | false;
  /** The timeline's name, for `Motion(name)` and `onTimeline`. Default: one of its own. */
  timeline?: string;
}

/** Without props, the element is at rest. */
export type MaybeMotionProps = MotionProps | false | null | undefined;

type ChainMethods = Record<string, (...args: unknown[]) => unknown>;

/** Markup spells `onInView` as `in-view`, and people carry that over. */
const spelling = (name: string): string => name.toLowerCase().replace(/^\s*on|[^a-z\d]/g, "");

function chain(timeline: Timeline, name: string, args: unknown[]): void {
  const names = Object.keys(Object.getPrototypeOf(timeline));
  const method = names.find((known) => spelling(known) === spelling(name));
  if (!method) throw new MotionError("invalid-value", "trigger", `is "${name}". Use ${names.join(", ")}.`);
  (timeline as unknown as ChainMethods)[method]!(...args);
}

function animate(element: Element, { trigger = "onInView", timeline: name, ...config }: MotionProps): void {
  const timeline = Motion(name ?? uniqueName("animate"), element, config);
  const triggers = typeof trigger === "string" ? { [trigger]: !!trigger } : trigger || {};
  for (const [method, value] of Object.entries(triggers)) {
    if (value) chain(timeline, method, value === true ? [] : [value].flat());
  }
}

/** Animates one element. Without the element or the props, it is at rest. */
export const bindAnimation = (): Binding<readonly [Element | null | undefined, MaybeMotionProps]> =>
  bind(([element, props]) => element && props && near(element, () => animate(element, props)));
