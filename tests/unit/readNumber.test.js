import fc from "fast-check";
import { expect, test } from "vitest";
import { readNumber } from "../../src/effects/count/readNumber";

test.each([
  ["$42,350.50", "en", 42350.5, "$1,234,567.00"],
  ["1.234,5 €", "de", 1234.5, "1.234.567,0 €"],
  ["1.234,5 €", "en", 1234.5, "1.234.567,0 €"],
  ["98.5%", "de", 98.5, "1,234,567.0%"],
  ["10 000+", "en", 10000, "1 234 567+"],
  ["-3", "en", -3, "1,234,567"],
  ["−$5", "en", -5, "$1,234,567"],
  ["$-5", "en", -5, "$1,234,567"],
  ["+12k", "en", 12, "+1,234,567k"],
  ["Top-10", "en", 10, "1,234,567"],
  ["1,234", "en", 1234, "1,234,567"],
  ["1,234", "de", 1.234, "1.234.567,000"],
  ["0,125", "en", 0.125, "1.234.567,000"],
  ["1,234,567", "de", 1234567, "1,234,567"],
  ["CHF 1’234.50", "de-CH", 1234.5, "1’234’567.00"],
  ["₹1,23,456", "en", 123456, "₹12,34,567"],
  ["2024", "en", 2024, "1234567"],
  ["007", "en", 7, "1234567"],
  ["٤٢٬٣٥٠٫٥", "ar", 42350.5, "١٬٢٣٤٬٥٦٧٫٠"],
  ["4.9/5", "en", 4.9, "1,234,567.0/5"],
  ["12 34", "en", 12, "1,234,567"],
  ["超过42个", "zh", 42, "1,234,567"],
])("%s in %s", (text, locale, value, other) => {
  const written = readNumber(text, locale);
  const format = written.formatter(written.decimals);
  expect([written.value, format(1234567)]).toEqual([value, other]);
  expect(format(value)).toBe(written.parts[1]);
  expect(written.parts.join("")).toBe(text);
});

test("a value that rounds to zero has no minus", () => {
  expect(readNumber("-3", "en").formatter(0)(-0.2)).toBe("0");
});

test("what Intl writes is read back, and written the same", () => {
  const locales = fc.constantFrom(..."en de fr es pt-BR sv de-CH en-IN bn ja ru ar-EG fa".split(" "));
  const units = fc.integer({ min: -2e9, max: 2e9 });
  fc.assert(
    fc.property(locales, units, fc.integer({ min: 0, max: 3 }), (locale, amount, decimals) => {
      const value = amount / 10 ** decimals;
      const text = Intl.NumberFormat(locale, { minimumFractionDigits: decimals }).format(value);
      const written = readNumber(text, locale);
      expect(written.value).toBe(value);
      expect(written.formatter(written.decimals)(value)).toBe(written.parts[1]);
    }),
    { seed: 8, numRuns: 400 },
  );
});

test("any text is kept whole, or has no number", () => {
  const piece = fc.constantFrom(..."0 1 234 , . - $ % a 𝟗 ٣ ²".split(" "), " ");
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join("");
      const written = readNumber(text, "en");
      expect(written?.parts.join("") ?? text).toBe(text);
      expect(written?.value).not.toBeNaN();
    }),
    { seed: 8, numRuns: 400 },
  );
});
