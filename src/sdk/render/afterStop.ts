import { gsap } from "gsap";
import type { Vars } from "../config/types";

type Value = Vars[string];

/** `"+="` for a step either way, `"*="` for a factor, and nothing for a plain value. */
const operatorOf = (value: Value): string => /^[-+*]=/.exec(String(value))?.[0].replace("-", "+") ?? "";

const amountOf = (value: Value): number => parseFloat(String(value).replace(/[+*]?=/, ""));

/** Where `value` leads from `before`, as seen from rest: `"+=10"` and then `"+=5"` is `"+=15"`. */
export function afterStop(before: Value, value: Value): Value {
  const [first, second] = [before, value].map(operatorOf);
  const amount = second === "*=" ? amountOf(before) * amountOf(value) : amountOf(before) + amountOf(value);
  if (!second || isNaN(amount) || (first && first !== second)) return value;
  return `${first}${amount}${gsap.utils.getUnit(value as string)}`;
}
