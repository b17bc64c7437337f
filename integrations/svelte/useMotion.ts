import type { Context, ContextSetup } from "cuelight";
import type { ElementGetter } from "../shared/access";
import { componentContext } from "../shared/componentContext";
import { whileMounted } from "./whileMounted";

export interface UseMotionOptions {
  /** Where selectors resolve: a getter of an element, or a selector. Default: the document. */
  scope?: ElementGetter | string;
  /** When a value in this list changes, the work is reverted and set up again. Default: none. */
  deps?: () => readonly unknown[];
}

/**
 * Runs `setup` when the component mounts, and reverts what it made when it is destroyed.
 * The returned context's `add` adopts what a handler makes.
 */
export function useMotion(
  setup: ContextSetup,
  options: (() => readonly unknown[]) | UseMotionOptions = {},
): Context {
  const { scope, deps }: UseMotionOptions = typeof options === "function" ? { deps: options } : options;
  const root = () => (typeof scope === "function" ? (scope() ?? null) : scope);
  const { context, update, stop } = componentContext();
  whileMounted(
    () => [root(), ...(deps?.() ?? [])],
    () => update(setup, root(), deps?.()),
    stop,
  );
  return context;
}
