import { gsap } from "gsap";
import { MotionError } from "../MotionError";
import type { Check } from "./check";
import { suggest } from "./suggest";
import type { EaseFunction } from "./types";

/** Readers of further ease forms, added by the `easings` plug-in. They give nothing for what is not theirs. */
export const easeReaders = new Set<Check<EaseFunction | undefined>>();

function gsapEase(name: string): EaseFunction | undefined {
  const tidy = name
    .replace(/\s/g, "")
    .replace(/^[^(]*/, (head) => head.toLowerCase().replace(".ease", ".").replace("inout", "inOut"));
  // The name as written comes first: a registered CustomEase keeps its letter case.
  return [name, tidy].map((text) => gsap.parseEase(text) as unknown).find(isEase);
}

const isEase = (value: unknown): value is EaseFunction =>
  typeof value === "function" && Number.isFinite((value as EaseFunction)(0.5));

export const ease: Check<EaseFunction> = (value, key) => {
  if (typeof value === "function") return value as EaseFunction;
  let found: EaseFunction | undefined;
  for (const read of easeReaders) found ??= read(value, key);
  const name = String(value);
  found ??= gsapEase(name);
  if (found) return found;
  const hint =
    suggest(
      name,
      Object.keys(gsap.parseEase()).filter((known) => /^[a-z]/.test(known)),
    ) || (easeReaders.size ? ' Try "power2.out".' : " CSS curves and springs need Motion.use(easings).");
  throw new MotionError("unknown-ease", key, `"${name}" is not an ease.${hint}`);
};
