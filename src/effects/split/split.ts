import { invalid, oneOf } from "../../sdk/config/check";
import { defineEffect } from "../../sdk/defineEffect";
import { UNITS, type Unit } from "./Cut";
import { limitText, splitText } from "./splitText";

/** What text is split into: one unit, or several in a list or with commas between them. The finest is animated. */
export type SplitUnits = Unit | `${Unit},${string}` | readonly Unit[];

/** Animates the characters, words or lines of an element's text in its place. */
export const split = /* @__PURE__ */ defineEffect<"split", SplitUnits, Unit[]>({
  name: "split",
  check(input, key, targets) {
    const names = (typeof input === "string" || Array.isArray(input)) && String(input).match(/[^\s,]+/g);
    if (!names) return invalid(input, key, `one or more of ${UNITS.join(", ")}`);
    limitText(targets, key);
    return names.map((name) => oneOf(...UNITS)(name, key));
  },
  mount: (context, units) => splitText(context, units, context.config.mask as Unit | boolean | undefined),
});
