import type { Context, ContextRoot, ContextSetup } from "cuelight";
import { useRef, useState, type DependencyList } from "react";
import { componentContext } from "../shared/componentContext";
import { useBeforePaint } from "./useBeforePaint";
import type { ElementRef } from "./useBinding";

export interface UseMotionOptions {
  /** Where selectors resolve: a ref, an element or a selector. Default: the document. */
  scope?: ElementRef | ContextRoot;
  /** When one of these changes, the work is reverted and set up again. Default: none. */
  deps?: DependencyList;
}

/**
 * Runs `setup` before paint, and reverts what it made when the component unmounts or is hidden.
 * The context that it returns never changes; its `add` adopts what a handler makes.
 */
export function useMotion(setup: ContextSetup, options: DependencyList | UseMotionOptions = {}): Context {
  const { scope, deps = [] } = (Array.isArray(options) ? { deps: options } : options) as UseMotionOptions;
  const ref = scope && typeof scope === "object" && "current" in scope ? scope : undefined;
  const [{ context, start, stop }] = useState(componentContext);
  // So that `refresh` sees today's props.
  const latest = useRef(setup);
  useBeforePaint(() => void (latest.current = setup));

  useBeforePaint(() => {
    let mounted = true;
    const begin = (): void => {
      const root = ref ? (ref.current ?? null) : (scope as ContextRoot | undefined);
      if (mounted) start((own) => latest.current(own), root);
    };
    // A parent's ref is attached after its children's effects, later in the same commit.
    if (ref && !ref.current) queueMicrotask(begin);
    else begin();
    return () => {
      mounted = false;
      stop();
    };
  }, [ref ? undefined : scope, ...deps]);
  return context;
}
