import { Motion, type Context, type ContextRoot, type ContextSetup } from "cuelight";

export interface ComponentContext {
  /** The same object for the component's whole life. While it is stopped, calls do nothing. */
  context: Context;
  /** Reverts what is running, and runs `setup`. */
  start(setup: ContextSetup, root?: ContextRoot): void;
  stop(): void;
}

/** A context that can be handed out before its component has mounted. */
export function componentContext(): ComponentContext {
  let running: Context | undefined;
  const stop = (): void => {
    running?.revert();
    running = undefined;
  };
  return {
    context: {
      add: (work) => running?.add(work),
      refresh: () => running?.refresh(),
      revert: () => running?.revert(),
      getTimelineNames: () => running?.getTimelineNames() ?? [],
    },
    start(setup, root) {
      stop();
      running = Motion.context(setup, root);
    },
    stop,
  };
}
