/** A number as someone wrote it, with the text around it. */
export interface WrittenNumber {
  value: number;
  decimals: number;
  /** The words before the number, the number with what is attached to it (`$`, `%`, `k`), and the words after. */
  parts: [before: string, figure: string, after: string];
  /** Writes other values the same way. */
  formatter(decimals: number): (value: number) => string;
}

/** The whole part, its group separator, the decimal sign and the fraction. Indian groups have two digits. */
const GROUPED =
  /(\d{1,3}([.,'’٬ \u00a0\u2009\u202f])(?:\d\d\2)*\d{3}(?:\2\d{3})*(?!\d)|\d+)(?:([.,٫])(\d+))?/;
/** `-$`, `US$-` or `+`. */
const PREFIX = /([-−])?(?:([A-Z]{0,3}\p{Sc}\s?)([-−])?|([+#~<>≈]))?$/u;
const SUFFIX = /^(\s?[\p{Sc}%])?[!-~°×]*/u;
const DIGIT = /\p{Nd}/u;

/** The code of the zero that goes with a digit of any script. */
export function zeroOf(digit: string): number {
  let code = digit.charCodeAt(0);
  while (DIGIT.test(String.fromCharCode(code - 1))) code--;
  return code;
}

/** Reads the first number in a text. Where the text does not say which sign is the decimal one, `locale` does. */
export function readNumber(text: string, locale?: string): WrittenNumber | undefined {
  const zero = zeroOf(DIGIT.exec(text)?.[0] ?? "0");
  const match = GROUPED.exec(
    text.replace(/\p{Nd}/gu, (digit) => (digit[1] ? digit : `${digit.charCodeAt(0) - zeroOf(digit)}`)),
  );
  if (!match) return;
  const numberingSystem = zero === "0".charCodeAt(0) ? "latn" : undefined;
  const sample = Intl.NumberFormat(locale, { numberingSystem }).formatToParts(12345.6);
  const usual = (type: string): string | undefined => sample.find((part) => part.type === type)?.value;

  let [, whole = "", group, point, fraction = ""] = match;
  const [head = "", tail = "", third] = whole.split(/\D/);
  // One separator before three digits can be either kind.
  const isDecimal = group === usual("decimal") || (head === "0" && /[.,]/.test(group ?? ""));
  if (group && isDecimal && !point && !third)
    [whole, group, point, fraction] = [head, undefined, group, tail];
  const digits = whole.replace(/\D/g, "");
  // A year has no separators, and a small number does not say.
  const pattern = group ? (/\D\d\d\D/.test(whole) ? "en-IN" : "en") : locale;
  const useGrouping = !!group || (digits.length < 4 && !/^0\d/.test(digits));
  point ??= group === usual("decimal") ? (group === "." ? "," : ".") : usual("decimal");
  group ??= point === usual("group") ? usual("decimal") : usual("group");

  const end = match.index + match[0].length;
  // A hyphen within a word (`Top-10`) is no minus.
  const lead = PREFIX.exec(text.slice(0, match.index).replace(/([\p{L}\p{N}])-/gu, "$1 "))!;
  const [, outerMinus, currency, innerMinus, prefix = currency ?? ""] = lead;
  const suffix = SUFFIX.exec(text.slice(end))![0];
  return {
    value: +`${outerMinus || innerMinus ? "-" : ""}${digits}.${fraction}`,
    decimals: fraction.length,
    parts: [text.slice(0, lead.index), text.slice(lead.index, end) + suffix, text.slice(end + suffix.length)],
    formatter(decimals) {
      const format = Intl.NumberFormat(pattern, {
        useGrouping,
        numberingSystem: "latn",
        minimumIntegerDigits: digits[0] === "0" ? Math.min(digits.length, 21) : 1,
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
      });
      const signs: Record<string, string | undefined> = { group, decimal: point };
      return (value) => {
        const plain = format
          .formatToParts(Math.abs(value))
          .map((part) => signs[part.type] ?? part.value)
          .join("");
        const minus = value < 0 && /[1-9]/.test(plain) ? (innerMinus ?? outerMinus ?? "-") : "";
        const start = innerMinus ? prefix + minus : minus + (minus && prefix === "+" ? "" : prefix);
        return start + plain.replace(/\d/g, (digit) => String.fromCharCode(zero + +digit)) + suffix;
      };
    },
  };
}
