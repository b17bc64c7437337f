import { MotionError } from "cuelight";

export function refuse(key: string, problem: string): never {
  throw new MotionError("invalid-value", key, problem);
}

export const camelCase = (name: string): string =>
  name.startsWith("--") ? name : name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** These are text, even where they read like a number or a boolean. */
const TEXT = /^(typing|text|cursor|prefix|format)$/;
const TIME = /^(duration|delay|stagger|each|amount|leaveDelay)$/;
const FRACTION = /^(threshold|scale|opacity|at|leaveProgress)$/;
/** Units that an option has anyway. */
const IMPLIED: Record<string, string> = { angle: "deg", blur: "px" };
/** No entrance takes this many seconds: it is milliseconds without their unit, and would hide content for minutes. */
const TOO_LONG = 25;

function readAmount(digits: string, unit: string, key: string): number | string {
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits)) {
    refuse(
      key,
      `"${digits}" can be read two ways. Write ${digits.replace(",", "")} or ${digits.replace(",", ".")}.`,
    );
  }
  const amount = +digits.replace(",", ".");
  if (!unit && amount >= TOO_LONG && TIME.test(key)) {
    refuse(key, `is in seconds. For milliseconds write "${amount}ms", or else "${amount}s".`);
  }
  if (/^m?s$/.test(unit) && TIME.test(key)) return unit === "s" ? amount : amount / 1000;
  if (unit === "%" && FRACTION.test(key)) return amount / 100;
  return !unit || unit === IMPLIED[key] ? amount : amount + unit;
}

/** From `opacity: 0; y: 24`. */
function readDeclarations(text: string, key: string): object {
  const declarations = text.split(/;|,(?=\s*[a-z-][\w-]*\s*:)/i).filter((part) => part.trim());
  return Object.fromEntries(
    declarations.map((declaration) => {
      const [, name, value] = /^\s*([\w-]+)\s*:(.*\S.*)$/s.exec(declaration) ?? [];
      if (!name) refuse(key, `must be like "opacity: 0; y: 24", not "${text}".`);
      // All capitals is a way of typing, while `rotationX` needs its own.
      const property = camelCase(
        /[a-z]|^--/.test(name) ? name.replace(/^[A-Z]/, (first) => first.toLowerCase()) : name.toLowerCase(),
      );
      return [property, readValue(value!, property)];
    }),
  );
}

/** What an attribute's text stands for. The option's own check has the last word. */
export function readValue(written: string, key: string, takesDeclarations = false): unknown {
  const text = written.trim();
  if (/^(true|false|)$/i.test(text)) return !/^f/i.test(text);
  if (/^[[{]/.test(text)) {
    try {
      return JSON.parse(text);
    } catch {
      // `[open]` is a selector.
      if (text[0] === "{") refuse(key, `is not valid JSON: ${text}`);
    }
  }
  if (takesDeclarations) return readDeclarations(text, key);
  if (TEXT.test(key)) return text;
  if (/^(repeat|times)$/.test(key) && /^(infinite|infinity|endless)$/i.test(text)) return -1;
  const [, digits, unit = ""] =
    /^([+-]?(?:\d+[.,]?|[.,]\d)\d*)\s*([a-z]+|%)?$/i.exec(text.replace("−", "-")) ?? [];
  return digits ? readAmount(digits, unit.toLowerCase(), key) : text;
}
