import { invalid, isObject, number, shape, string, type Check } from "../../sdk/config/check";

export interface CountOptions {
  /** Where it starts. Default: 0. */
  from?: number;
  /** Where it ends. Default: the number written in the element. */
  to?: number;
  /** Digits after the decimal sign. Default: as many as are written there, or in `from` or `to`. */
  decimals?: number;
  /** The language that settles whether `1.234` is a thousand, and gives missing separators. Default: the element's `lang`. */
  locale?: string;
  /** Options for `Intl.NumberFormat`, or a function that gives the text. Default: as the element is written. */
  format?: Intl.NumberFormatOptions | ((value: number) => string);
}

/** Accepts what `Intl.NumberFormat` does. */
function accepted<Value>(
  value: Value,
  key: string,
  expected: string,
  test: (value: Value) => unknown,
): Value {
  try {
    test(value);
  } catch (error) {
    invalid(value, key, expected, ` ${(error as Error).message}`);
  }
  return value;
}

/** `en_US`, as many systems write it, is `en-US`. */
export const languageTag = (text: string): string => text.trim().replaceAll("_", "-");

const format: Check<CountOptions["format"]> = (value, key) => {
  const expected = "a function or options for Intl.NumberFormat";
  if (typeof value === "function") return value as () => string;
  if (!isObject(value)) invalid(value, key, expected);
  return accepted({ ...value }, key, expected, (options) => Intl.NumberFormat("en", options));
};

export function checkCount(input: true | CountOptions, key: string): CountOptions {
  if (input === true) return {};
  return shape<CountOptions>({
    from: number(),
    to: number(),
    decimals: (value, name) => Math.round(number(0, 20)(value, name)),
    locale: (value, name) =>
      accepted(languageTag(string(value, name)), name, "a language tag", Intl.NumberFormat),
    format,
  })(input, key);
}
