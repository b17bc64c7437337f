import { oneOf } from "../../sdk/config/check";
import { defineEffect } from "../../sdk/defineEffect";
import { UNITS, type Unit } from "./Cut";
import { limitText, splitText } from "./splitText";

/** Clips each piece of split text to its resting place, or each of a coarser unit. Alone, it splits into lines. */
export const mask = /* @__PURE__ */ defineEffect<"mask", true | Unit>({
  name: "mask",
  check(input, key, targets) {
    limitText(targets, key);
    return input === true || oneOf(...UNITS)(input, key);
  },
  mount(context, unit) {
    if (!context.config.split) return splitText(context, [unit === true ? "lines" : unit], true);
  },
});
