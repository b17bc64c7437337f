import { BUILT_IN } from "../../registry/plugins";
import { missingPlugin, MotionError } from "../MotionError";
import { suggest } from "./suggest";

/** Turns what the user wrote for `key` into a clean value, or throws a `MotionError`. */
export type Check<Value> = (value: unknown, key: string) => Value;

/** A check for every key of `Options`. */
export type Checks<Options> = { [Key in keyof Options]-?: Check<Options[Key]> };

export const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === "object" && !Array.isArray(value);

export const isPair = (value: unknown): value is [unknown, unknown] =>
  Array.isArray(value) && value.length === 2;

/** Refuses `value`, saying what was `expected`. */
export function invalid(value: unknown, key: string, expected: string, hint = ""): never {
  const kind = Array.isArray(value) ? "list" : typeof value;
  const shown = kind === "string" ? `"${value}"` : Object(value) === value ? `this ${kind}` : value;
  throw new MotionError("invalid-value", key, `must be ${expected}, not ${String(shown)}.${hint}`);
}

/** Refuses more than `most` of something. */
export function limit(count: number, most: number, key: string): void {
  if (count > most) throw new MotionError("limit-exceeded", key, `has ${count}; the limit is ${most}.`);
}

/** Accepts what passes `test`. */
export const matching =
  <Value>(expected: string, test: (value: unknown) => unknown): Check<Value> =>
  (value, key) =>
    test(value) ? (value as Value) : invalid(value, key, expected);

const ofType = <Value>(type: string): Check<Value> => matching(`a ${type}`, (value) => typeof value === type);

export const boolean = ofType<boolean>("boolean");
export const string = ofType<string>("string");
export const callback = ofType<() => void>("function");
export const object = matching<Record<string, unknown>>("an object", isObject);
export const list = matching<unknown[]>("a list", Array.isArray);

/** A comma is a decimal sign, except where it could as well mark thousands. */
const readNumber = (text: string): number =>
  !text.trim() || /^\s*-?[1-9]\d{0,2},\d{3}\s*$/.test(text) ? NaN : +text.replace(",", ".");

/** A finite number within bounds; also as text. */
export const number =
  (least = -Infinity, most = Infinity): Check<number> =>
  (value, key) => {
    const parsed = typeof value === "string" ? readNumber(value) : (value as number);
    if (Number.isFinite(parsed) && parsed >= least && parsed <= most) return parsed;
    const bounds = ` from ${least}${most < Infinity ? ` to ${most}` : " up"}`;
    return invalid(value, key, `a number${least > -Infinity ? bounds : ""}`);
  };

/** A whole number within bounds. */
export const whole =
  (least: number, most?: number): Check<number> =>
  (value, key) => {
    const count = number(least, most)(value, key);
    return count % 1 ? invalid(value, key, "a whole number") : count;
  };

/** A share of the whole: `0.2` or `"20%"`. */
export const fraction: Check<number> = (value, key) =>
  typeof value === "string" && value.trim().endsWith("%")
    ? number(0, 100)(value.replace("%", ""), key) / 100
    : number(0, 1)(value, key);

const time =
  (least?: number): Check<number> =>
  (value, key) => {
    const [, amount, milli] = (typeof value === "string" && /^(.*\d)\s*(m?)s\s*$/i.exec(value)) || [];
    return number(least)(amount ?? value, key) / (milli ? 1000 : 1);
  };

/** A time: `0.6`, `"0.6s"` or `"600ms"`. */
export const seconds = time(0);

/** A time that may be negative. */
export const signedSeconds = time();

/** One of some words, in any letter case. */
export const oneOf =
  <const Word extends string>(...words: Word[]): Check<Word> =>
  (value, key) =>
    words.find((word) => word.toLowerCase() === String(value).trim().toLowerCase()) ??
    invalid(value, key, `one of ${words.join(", ")}`, suggest(String(value), words));

/** Two fractions in rising order. */
export const fractions: Check<[number, number]> = (value, key) => {
  const [start, end] = isPair(value) ? value.map((part) => fraction(part, key)) : [];
  return start! <= end! ? [start!, end!] : invalid(value, key, "[start, end], rising from 0 to 1");
};

/** Copies an object through the checks of its keys, which also get `context`. */
export function checkKeys<Context>(
  checks: Record<string, (value: unknown, key: string, context: Context) => unknown>,
  value: unknown,
  name: string,
  context: Context,
): Record<string, unknown> {
  const input = object(value, name);
  const options: Record<string, unknown> = {};
  for (const key of Object.keys(input)) {
    const item = input[key];
    if (item === undefined) continue;
    if (!Object.hasOwn(checks, key)) {
      if (name === "config" && BUILT_IN.effect.includes(key)) missingPlugin(key);
      const known = Object.keys(checks);
      const hint = suggest(key, known) || ` It takes ${known.join(", ")}.`;
      throw new MotionError("unknown-key", key, `is not a key of ${name}.${hint}`);
    }
    options[key] = checks[key]!(item, key, context);
  }
  return options;
}

/** An object of options, copied. A key that is `undefined` counts as left out. */
export const shape =
  <Options>(checks: Checks<Options>): Check<Options> =>
  (value, name) =>
    checkKeys(checks as Record<string, Check<unknown>>, value, name, undefined) as Options;
