import { gsap } from "gsap";
import { MotionError } from "../MotionError";
import { CHANNELS, slotsFor } from "../render/slots";
import { invalid, isObject, object } from "./check";
import { suggest } from "./suggest";
import { isElement } from "./targets";
import type { Vars } from "./types";

const GSAP_PLUGIN = /^(drawSVG|morphSVG|motionPath|scrambleText)$/;

/** Deep enough that neither we nor GSAP change the caller's objects, nor they ours. */
export function copyVars<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyVars) as Value;
  if (!isObject(value) || value.constructor !== Object) return value;
  const copy: Record<string, unknown> = {};
  for (const key in value) if (value[key] !== undefined) copy[key] = copyVars(value[key]);
  return copy as Value;
}

function remedyFor(key: string, sample: object): string {
  if ("current" in sample) return " For a ref, pass its `current`.";
  const known: string[] = isElement(sample) ? ["scale", ...CHANNELS] : [];
  for (const property in isElement(sample) ? sample.style : sample) known.push(property);
  return suggest(key, known);
}

/** Checks properties and values against `sample`, one of the targets they are for. */
export function checkVars(value: unknown, name: string, sample: object | undefined): Vars {
  const vars = copyVars({ ...object(value, name) });
  for (const key in vars) {
    const item = vars[key];
    if (item === null || (typeof item === "number" && !isFinite(item))) invalid(item, key, "a value");
    const hasPlugin = key in gsap.plugins;
    if (!hasPlugin && GSAP_PLUGIN.test(key)) {
      const plugin = `${key[0]!.toUpperCase()}${key.slice(1)}Plugin`;
      throw new MotionError(
        "missing-plugin",
        key,
        `needs gsap.registerPlugin(${plugin}), from "gsap/${plugin}".`,
      );
    }
    if (!hasPlugin && Array.isArray(item) && isElement(sample)) {
      invalid(item, key, "one value", " For several in turn, use `keyframes`.");
    }
    // GSAP would take these for its own settings, even on an object that has them.
    const misplaced = /^(duration|delay|ease|stagger|repeat|yoyo|on[A-Z].*)$/.test(key);
    if (misplaced || (sample && !slotsFor(sample, key, item))) {
      const hint = misplaced ? ` Put it beside \`${name}\`.` : remedyFor(key, sample!);
      throw new MotionError("unknown-key", key, `is not a property of the target.${hint}`);
    }
  }
  return vars as Vars;
}
