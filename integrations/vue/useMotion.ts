import type { Context, ContextSetup } from "cuelight";
import type { WatchSource } from "vue";
import { componentContext } from "../shared/componentContext";
import { toElement, type ElementSource } from "./toElement";
import { whileShown } from "./whileShown";

export interface UseMotionOptions {
  /** Where selectors resolve: a template ref, an element or a selector. Default: the document. */
  scope?: ElementSource | string;
  /** Refs or getters. When one changes, the work is reverted and set up again, after the render. Default: none. */
  deps?: readonly WatchSource[];
}

/**
 * Runs `setup` when the component mounts or is activated, and reverts what it made once it has left the page.
 * The returned context's `add` adopts what a handler makes.
 */
export function useMotion(
  setup: ContextSetup,
  options: readonly WatchSource[] | UseMotionOptions = {},
): Context {
  const { scope, deps = [] } = (Array.isArray(options) ? { deps: options } : options) as UseMotionOptions;
  const root = () => (scope === undefined || typeof scope === "string" ? scope : toElement(scope));
  const { context, start, stop } = componentContext();
  whileShown([root, ...deps], () => start(setup, root()), stop);
  return context;
}
