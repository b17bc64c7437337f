import type { PresetOptions } from "../../presets/types";
import { invalid, isObject, number, object, shape, string, type Check } from "../../sdk/config/check";
import { mergeConfigs } from "../../sdk/config/checkConfig";
import { letters } from "../../sdk/config/letters";
import type { Spelt } from "../../sdk/config/Loose";
import { suggest } from "../../sdk/config/suggest";
import type { BaseConfig, CleanConfig, Vars } from "../../sdk/config/types";
import { defineEffect } from "../../sdk/defineEffect";
import { MotionError } from "../../sdk/MotionError";
import { spread } from "../../sdk/render/compileRecipe";
import { builtIn, getPresetNames, registered, type PresetName } from "./catalogue";
import { animatedBy, combine, propertiesOf, without } from "./combine";
import { LENGTH } from "./configFor";

type Name = Spelt<PresetName>;
type Choice = Name | (PresetOptions & { name: Name });

/** A preset's name, a name with options, or a list of those to combine. */
export type Preset = Choice | readonly Choice[];

const distance: Check<string> = (value, key) =>
  LENGTH.test(String(value))
    ? String(value).replace(",", ".").toLowerCase()
    : invalid(value, key, 'px or a length such as "2rem"');

/** `within` are the registered presets being resolved: to one of them, its own name means the built-in. */
function resolve(input: unknown, key: string, within: string[] = [], inherited?: PresetOptions): BaseConfig {
  const configs = [input].flat().map((choice) => {
    const { name: typed, ...own } = isObject(choice)
      ? shape<PresetOptions & { name?: string }>({
          name: string,
          distance,
          scale: number(0),
          angle: number(),
          blur: number(0),
        })(choice, key)
      : { name: choice };
    const name = string(typed, key);
    const id = letters(name);
    const entry = (!within.includes(id) && registered.get(id)) || builtIn().get(id);
    if (!entry) {
      const hint = suggest(name, getPresetNames()) || " `getPresetNames()` lists them.";
      const problem = within.includes(id) ? "builds on itself." : `is not a preset.${hint}`;
      throw new MotionError("unknown-preset", key, `"${name}" ${problem}`);
    }
    const options = { ...inherited, ...own };
    const { preset: base, ...config } = object(entry.make(options), name);
    if (config.media || config.responsive) {
      throw new MotionError(
        "invalid-value",
        key,
        `"${name}" cannot hold \`media\` or \`responsive\`. Put them beside it.`,
      );
    }
    return base ? overlay(resolve(base, key, [...within, id], options), config) : config;
  });
  return configs.reduce(combine, {});
}

/** What is left of a preset beside the keys that were written with it. */
function yieldTo(config: BaseConfig, written: BaseConfig): BaseConfig {
  const taken = [...animatedBy(written), ...(written.ease ? ["ease"] : [])];
  const framesAt = (end: number): Vars[] =>
    spread(written.keyframes ?? []).filter(({ offset }) => offset === end);
  const left = {
    from: without(config.from, propertiesOf(written.from, ...framesAt(0))),
    to: without(config.to, propertiesOf(written.to, ...framesAt(1))),
    keyframes: config.keyframes?.map((frame) => without(frame, taken)),
  };
  // The core takes an empty `from` for motion, so what is empty is left out.
  const kept = Object.entries(left).map(([key, value]) => [key, Object.keys(value ?? {})[0] && value]);
  return { ...config, ...Object.fromEntries(kept) };
}

const overlay = (base: BaseConfig, written: BaseConfig): BaseConfig =>
  mergeConfigs(yieldTo(base, written) as CleanConfig, written as CleanConfig) as BaseConfig;

/** The `preset` key: ready-made entrances, exits, accents and loops. */
export const preset = /* @__PURE__ */ defineEffect({
  name: "preset",
  check: (input: Preset, key): BaseConfig => resolve(input, key),
  expand: yieldTo,
});
