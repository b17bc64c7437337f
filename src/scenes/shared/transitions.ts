import { getPresetNames, Motion, preset, type EffectContext, type Preset } from "cuelight/core";
import { childrenOf } from "./children";
import type { SceneStep } from "./createScene";

/** How one child gives way to the next. */
export interface TransitionOptions {
  /** The preset that each child enters with. Default: `"fade-up"`. */
  preset?: Preset;
  /** The preset that it leaves with. Default: the exit that matches `preset`, or else `"fade-out"`. */
  exit?: Preset;
}

const checkPreset = (value: unknown, key: string): Preset => {
  preset.check(value as Preset, key, []);
  return value as Preset;
};

export const transitionChecks = { preset: checkPreset, exit: checkPreset };

const keyOf = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, "");

/** `fade-up`, `fade-in-up` and `Fade Up` all leave by `fade-out-up`. */
function exitNameFor(entrance: string): string {
  const matches = (name: string): boolean =>
    name.includes("-out") && ["", "in"].some((word) => keyOf(name.replace("-out", word)) === keyOf(entrance));
  return getPresetNames().find(matches) ?? "fade-out";
}

/** The presets to enter and to leave with, each as a list to combine. */
export function presetsFor({ preset: entrance = "fade-up", exit }: TransitionOptions) {
  const enter = [entrance].flat();
  const matching = enter.map((choice) =>
    typeof choice === "string" ? exitNameFor(choice) : { ...choice, name: exitNameFor(choice.name) },
  );
  return { enter, leave: exit ? [exit].flat() : matching };
}

/** A step that plays a preset on the children that `pick` chooses. */
export function transition(
  config: Omit<SceneStep, "scene">,
  pick: (children: HTMLElement[], context: EffectContext) => HTMLElement[],
): SceneStep {
  Motion.use(preset);
  return {
    ease: undefined,
    repeat: 0,
    ...config,
    scene: (context) => ({
      get targets() {
        const picked = pick(childrenOf(context.element), context);
        // With no targets at all, the container itself would be animated.
        return picked[0] ? picked : [document.createElement("div")];
      },
    }),
  };
}
