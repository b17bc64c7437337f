import { Motion, type Context } from "cuelight";
import { catchUp, snapshot } from "./snapshot";

/** Work that follows a component's props. An adapter only has to say when they change, and when it ends. */
export interface Binding<Input> {
  /** Sets up for `input`, unless its values are the ones that are running. */
  update(input: Input): void;
  /** Takes the work back, until the next `update`. */
  revert(): void;
}

/** Runs `setup` in a context of its own, and again whenever its input has other values. */
export function bind<Input>(setup: (input: Input) => unknown, revertFirst = false): Binding<Input> {
  let running: { input: Input; context: Context } | undefined;
  const revert = (): void => {
    running?.context.revert();
    running = undefined;
  };
  return {
    update(next) {
      if (running && catchUp(running.input, next)) return;
      if (revertFirst) revert();
      const input = snapshot(next);
      // Made before the old one goes, so that a mistake in the new props leaves it be.
      const context = Motion.context(() => setup(input));
      revert();
      running = { input, context };
    },
    revert,
  };
}
