import type { PresetOptions } from "../../presets/types";
import { isObject, matching } from "../../sdk/config/check";
import { letters } from "../../sdk/config/letters";
import type { BaseConfig } from "../../sdk/config/types";
import type { Service } from "../../sdk/MotionApi";
import { registered } from "./catalogue";

/** A config. It may have effects' keys, and a `preset` to build on. */
export type PresetConfig = Omit<BaseConfig, "media" | "responsive"> & Record<string, unknown>;

/** Makes a preset, for `Motion.use`. It is a config, or a function from the options to one. */
export function definePreset(
  name: string,
  definition: PresetConfig | ((options: PresetOptions) => PresetConfig),
): Service<`preset:${string}`, object> {
  matching("a name", () => typeof name === "string" && letters(name))(name, "name");
  matching("a config or a function", () => isObject(definition) || typeof definition === "function")(
    definition,
    "definition",
  );
  const make = typeof definition === "function" ? definition : () => definition;
  return {
    kind: "service",
    name: `preset:${name}`,
    install() {
      registered.set(letters(name), { name, make });
      return {};
    },
  };
}
