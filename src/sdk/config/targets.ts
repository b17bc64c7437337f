import { MotionError } from "../MotionError";
import { invalid, limit, string, type Check } from "./check";
import type { ElementTarget } from "./types";

const MOST_TARGETS = 100_000;

/** By node type, so that elements of another frame count too. */
export const isElement = (value: unknown): value is HTMLElement => (value as Node | null)?.nodeType === 1;

function select(selector: string, root: ParentNode | null, key: string): Iterable<Element> {
  try {
    const found = (root ?? new DocumentFragment()).querySelectorAll(selector);
    return !found.length && isElement(root) && root.matches(selector) ? [root] : found;
  } catch {
    throw new MotionError("invalid-selector", key, `"${selector}" is not a CSS selector.`);
  }
}

/** Every element or object that `target` names, once each. */
export function findTargets(target: unknown, root: ParentNode | null, key = "target"): object[] {
  if (isElement(target)) return [target];
  const found = new Set<object>();
  const collect = (item: unknown): void => {
    if (item == null) return;
    if (typeof item === "string") for (const element of select(item, root, key)) found.add(element);
    else if (typeof item !== "object") invalid(item, key, "a selector, element, list or object");
    else if (isElement(item)) found.add(item);
    else if (isList(item)) for (const part of item) collect(part);
    else if (!(item as Node).nodeType) found.add(item);
  };
  collect(target);
  limitTargets(found.size, key);
  return [...found];
}

/** A list of numbers, such as a WebGL vector, is one target rather than many. */
function isList(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value && typeof [...(value as Iterable<unknown>)][0] !== "number";
}

export function limitTargets(count: number, key = "target"): void {
  limit(count, MOST_TARGETS, key);
}

/** A selector, element or list of them. It is looked up later, within the timeline's context. */
export const elements: Check<ElementTarget> = (value, key) => {
  if (!findTargets(value, null, key).every(isElement)) invalid(value, key, "a selector or element");
  return value as ElementTarget;
};

/** A selector to match elements against. A list of them matches what any does. */
export const selector: Check<string> = (value, key) => {
  const text = [value]
    .flat()
    .map((part) => string(part, key))
    .join();
  select(text, null, key);
  return text;
};
