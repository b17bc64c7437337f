import type { Config, Timeline } from "cuelight";
import {
  check,
  defineEffect,
  defineTrigger,
  Motion,
  type Check,
  type Cue,
  type EffectContext,
  type EffectInstance,
  type ElementTarget,
  type Trigger,
} from "cuelight/core";
import { passedOn } from "./checks";

/** Options that every scene takes. */
export interface SceneOptions {
  /** A media query or breakpoint name, outside which the page is as the app made it. Default: everywhere. */
  media?: string;
  /** Follow the visitor's setting, or override it. Default: `"user"`. */
  reducedMotion?: "user" | "always" | "never";
}

/** A scene at work on one element: an effect, together with the trigger that drives it. */
export interface Act extends EffectInstance {
  attach?(cue: Cue): void;
}

export type SetUp = (context: EffectContext) => Act;

/** One step of a scene's timeline. Unless it says otherwise, it is linear and starts at 0. */
export interface SceneStep extends Omit<Config, "responsive"> {
  scene: SetUp;
  position?: number;
  responsive?: Record<string, { scene: SetUp } | false>;
}

export interface Scene<Options> {
  name: string;
  role: ReturnType<NonNullable<Trigger["role"]>>;
  options: { [Key in Exclude<keyof Options, keyof SceneOptions>]: Check<Options[Key]> };
  /** It may also chain further triggers on the timeline. */
  plan(options: Options, timeline: Timeline): SceneStep[];
}

interface Direction extends Pick<Scene<object>, "role"> {
  acts: WeakMap<Element, Act>;
}

const scene = /* @__PURE__ */ defineEffect({
  name: "scene",
  check: (input: SetUp, key) => check.callback(input, key) as unknown as SetUp,
  mount: (context, setUp) => setUp(context),
});

const onScene = /* @__PURE__ */ defineTrigger<"onScene", Direction, [direct: () => Direction]>({
  name: "onScene",
  options: { role: passedOn, acts: passedOn },
  parse: (direct) => ({ ...direct(), each: true }),
  role: ({ role }) => role,
  attach: (cue, { acts }) => acts.get(cue.elements[0]!)?.attach?.(cue),
});

/** Makes a scene's one timeline, which has an independent playback for each element of `target`. */
export function createScene<Options extends SceneOptions>(
  name: string,
  target: ElementTarget,
  input: Options | undefined,
  definition: Scene<Options>,
): Timeline {
  const timeline = Motion.use(scene, onScene)(name, []);
  const whole = timeline as unknown as Timeline;
  const acts = new WeakMap<Element, Act>();
  const recorded =
    (setUp: SetUp): SetUp =>
    (context) => {
      const act = setUp(context);
      if (act.attach) acts.set(context.element, act);
      context.scope.add(() => acts.delete(context.element));
      // Every point of a scene is a state in its own right, so nothing may hurry it to its end.
      act.entrance = false;
      return act;
    };

  // Within a chain method an error names the timeline and leaves its namesake be, and a server does nothing.
  timeline.onScene(() => {
    check.elements(target, "target");
    const checks = { ...definition.options, media: passedOn, reducedMotion: check.string };
    const options = check.shape<Options>(checks as never)(input ?? {}, definition.name);
    const { media, reducedMotion } = options;
    for (const { position = 0, ...step } of definition.plan(options, whole)) {
      for (const part of [step, ...Object.values(step.responsive ?? {})]) {
        if (part) part.scene = recorded(part.scene);
      }
      // Spelt out, or `Motion.configure({ defaults })` would shift the scene's timing.
      const config = { delay: 0, stagger: 0, ease: "none", ...step, media };
      timeline.add(target, { ...config, reducedMotion: reducedMotion ?? step.reducedMotion }, position);
    }
    return { role: definition.role, acts };
  });
  return whole;
}
