import { gsap } from "gsap";
import { invalid } from "../../sdk/config/check";
import { easeReaders } from "../../sdk/config/ease";
import { letters } from "../../sdk/config/letters";
import type { EaseFunction } from "../../sdk/config/types";
import type { Service } from "../../sdk/MotionApi";
import { cubicBezier, linear, steps } from "./cssCurves";
import { spring } from "./spring";

/** CSS's keywords, as it defines them. */
const KEYWORDS: Record<string, string> = {
  ease: "(.25,.1,.25,1)",
  easein: "(.42,0,1,1)",
  easeout: "(0,0,.58,1)",
  easeinout: "(.42,0,.58,1)",
  stepstart: "steps(1,start)",
  stepend: "steps(1)",
};

const SPRING_ORDER = ["stiffness", "damping", "mass"];

/** From `200, 10` or `{ stiffness: 200, damping: 10 }`. */
function readSpring(args: string[]): EaseFunction | undefined {
  const words =
    args
      .join()
      .replace(/[{}"']/g, "")
      .replace(/\s*[:=]\s*/g, ":")
      .match(/[^\s,;]+/g) ?? [];
  if (words.length > SPRING_ORDER.length) return;
  const pairs = words.map((word, index) =>
    word.includes(":") ? word.split(":") : [SPRING_ORDER[index], word],
  );
  return spring(Object.fromEntries(pairs));
}

type Form = [read: (args: string[]) => EaseFunction | undefined, expected: string];

const BEZIER: Form = [cubicBezier, "x1, y1, x2, y2, each x from 0 to 1"];

const FORMS: Record<string, Form> = {
  "": BEZIER,
  cubicbezier: BEZIER,
  steps: [steps, "like steps(4) or steps(4, jump-start)"],
  linear: [linear, "like linear(0, 0.8 30%, 1)"],
  spring: [readSpring, "like spring(stiffness, damping, mass)"],
};

function read(value: unknown, key: string): EaseFunction | undefined {
  const text = Array.isArray(value) ? `(${value})` : String(value).trim().toLowerCase();
  const [, head = "", args] = /^([^(]*)(?:\((.*)\))?$/s.exec(text) ?? [];
  const name = letters(head);
  if (args !== undefined) {
    // `steps(4, true)` is GSAP's.
    if (!Object.hasOwn(FORMS, name) || /true|false/.test(args)) return;
    const [make, expected] = FORMS[name]!;
    return make(args.split(",").map((arg) => arg.trim())) ?? invalid(text, key, expected);
  }
  // A CustomEase that the app has given one of these names comes first.
  if (gsap.parseEase(String(value)) !== undefined) return;
  if (name === "spring") return spring();
  if (Object.hasOwn(KEYWORDS, name)) return read(KEYWORDS[name], key);
  const [, end, family] = /^ease(inout|in|out)([a-z]+\d?)$/.exec(name) ?? [];
  return end ? gsap.parseEase(`${family}.${end.replace("inout", "inOut")}`) : undefined;
}

/** Lets `ease` take CSS's curves, arrays, springs and names like `ease-in-out-expo`. */
export const easings: Service<"easings", object> = {
  kind: "service",
  name: "easings",
  install() {
    easeReaders.add(read);
    return {};
  },
};
