import { Motion, type Context, type ContextRoot, type ContextSetup } from "cuelight";

export interface ComponentContext {
  /** The same object for the component's whole life. While it is stopped, calls do nothing. */
  context: Context;
  /** Reverts what is running, and runs `setup`. */
  start(setup: ContextSetup, root?: ContextRoot): void;
  /** The same, unless it is running with this root and these `deps`. */
  update(setup: ContextSetup, root: ContextRoot | undefined, deps?: readonly unknown[]): void;
  stop(): void;
}

/** A context that can be handed out before its component has mounted. */
export function componentContext(): ComponentContext {
  let running: Context | undefined;
  let seen: unknown[] = [];
  const stop = (): void => {
    running?.revert();
    running = undefined;
  };
  const start = (setup: ContextSetup, root?: ContextRoot): void => {
    stop();
    running = Motion.context(setup, root);
  };
  return {
    context: {
      add: (work) => running?.add(work),
      refresh: () => running?.refresh(),
      revert: () => running?.revert(),
      getTimelineNames: () => running?.getTimelineNames() ?? [],
    },
    start,
    update(setup, root, deps = []) {
      const before = seen;
      seen = [root, ...deps];
      const isSame =
        seen.length === before.length && seen.every((dep, index) => Object.is(dep, before[index]));
      if (!running || !isSame) start(setup, root);
    },
    stop,
  };
}
