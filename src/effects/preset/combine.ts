import type { BaseConfig, Keyframe, Vars } from "../../sdk/config/types";
import { spread } from "../../sdk/render/compileRecipe";
import { channelName } from "../../sdk/render/slots";

const TIMING = ["offset", "ease"];

/** One name for all of GSAP's ways to write a property. */
const usualName = (property: string): string => channelName(property).replace(/^(autoA|a)lpha$/, "opacity");

export const propertiesOf = (...list: (Vars | undefined)[]): string[] =>
  list.flatMap((vars) => Object.keys(vars ?? {}).map(usualName));

export const animatedBy = ({ from, to, keyframes = [] }: BaseConfig): string[] =>
  propertiesOf(from, to, ...keyframes).filter((property) => !TIMING.includes(property));

export const without = (vars: Vars | undefined, properties: string[]): Vars =>
  Object.fromEntries(Object.entries(vars ?? {}).filter(([key]) => !properties.includes(usualName(key))));

/** Both presets at once. A property that both animate is left to `over`, start to end. */
export function combine(under: BaseConfig, over: BaseConfig): BaseConfig {
  const taken = animatedBy(over);
  return {
    ...under,
    ...over,
    duration: over.duration ?? under.duration,
    from: { ...without(under.from, taken), ...over.from },
    to: { ...without(under.to, taken), ...over.to },
    set: under.set ? { ...under.set, ...over.set } : over.set,
    keyframes: [
      ...spread(under.keyframes ?? []).map((frame): Keyframe => without(frame, taken)),
      ...spread(over.keyframes ?? []),
    ].sort((a, b) => a.offset! - b.offset!),
  };
}
