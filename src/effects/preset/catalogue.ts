import { accents } from "../../presets/accents";
import { entrances, type Entrance, type EntranceOrExitName } from "../../presets/entrances";
import { loops } from "../../presets/loops";
import type { PresetOptions } from "../../presets/types";
import { letters } from "../../sdk/config/letters";
import type { BaseConfig } from "../../sdk/config/types";
import { configFor } from "./configFor";

/** The name of a built-in preset. */
export type PresetName = EntranceOrExitName | keyof typeof accents | keyof typeof loops;

export interface Entry {
  name: string;
  make(options: PresetOptions): BaseConfig;
}

/** Users' presets, by key. They come before the built-in ones. */
export const registered = /* @__PURE__ */ new Map<string, Entry>();

let catalogue: Map<string, Entry> | undefined;

/** The built-in presets, by key. An alias has the entry of the name it stands for. */
export function builtIn(): Map<string, Entry> {
  if (catalogue) return catalogue;
  const all = (catalogue = new Map<string, Entry>());
  const add = (make: Entry["make"], name: string, alias = name): void => {
    const entry = { name, make };
    all.set(letters(name), entry).set(letters(alias), entry);
  };
  for (const [family, { directions, usually = "", moves }] of Object.entries<Entrance>(entrances)) {
    for (const direction of ["", ...directions]) {
      const sign = (less: string, more: string): number =>
        +(direction || usually).includes(more) - +(direction || usually).includes(less);
      const [x, y] = [sign("left", "right"), sign("up", "down")];
      const suffix = direction && `-${direction}`;
      add(
        (options) => configFor(moves({ ...options, x, y }), "in", options.distance),
        family + (suffix || "-in"),
        family + (suffix && `-in${suffix}`),
      );
      // To leave upwards is to arrive downwards, played backwards.
      add(
        (options) => configFor(moves({ ...options, x: -x, y: -y }), "out", options.distance),
        `${family}-out${suffix}`,
      );
    }
  }
  for (const [name, moves] of Object.entries(accents)) {
    add((options) => configFor(moves(options), "accent", options.distance), name);
  }
  for (const [name, config] of Object.entries(loops)) {
    add((options) => ({ ...config(options), repeat: -1 }), name);
  }
  return all;
}

/** The names of all presets, built-in and registered, without aliases. */
export const getPresetNames = (): string[] => [
  ...new Set([...builtIn().values(), ...registered.values()].map(({ name }) => name)),
];
