import { check, MotionError, type Check } from "cuelight/core";

/** Px, as a number or as text such as `"80px"`. */
export const pixels: Check<number> = (value, key) =>
  check.number(0)(typeof value === "string" ? value.replace(/px\s*$/i, "") : value, key);

/** Refuses 0 as well, where something is divided by the value. */
export const aboveZero =
  (parse: Check<number>): Check<number> =>
  (value, key) => {
    const amount = parse(value, key);
    if (!amount) throw new MotionError("invalid-value", key, "must be more than 0.");
    return amount;
  };

/** Leaves the checking to the config key that the value is passed on to. */
export const passedOn = <Value>(value: unknown): Value => value as Value;
