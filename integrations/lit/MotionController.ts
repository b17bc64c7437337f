import type { Context, ContextSetup } from "cuelight";
import { componentContext } from "../shared/componentContext";
import { whileConnected, type Host } from "./whileConnected";

export interface MotionControllerOptions {
  /** When a value in this list has changed by a render, the work is reverted and set up again. Default: none. */
  deps?: () => readonly unknown[];
}

/** Runs `setup` after the first render, with selectors resolving in the shadow root, and reverts it on disconnection. */
export class MotionController implements Context {
  readonly #context: Context;

  constructor(
    host: Host,
    setup: ContextSetup,
    options: (() => readonly unknown[]) | MotionControllerOptions = {},
  ) {
    const deps = typeof options === "function" ? options : options.deps;
    const { context, update, stop } = componentContext();
    this.#context = context;
    // `renderRoot` is there for a closed shadow root too.
    const root = () => (host as { renderRoot?: ShadowRoot }).renderRoot ?? host.shadowRoot ?? host;
    whileConnected(host, () => update(setup, root(), deps?.()), stop);
  }

  add(setup: ContextSetup): void {
    this.#context.add(setup);
  }

  refresh(): void {
    this.#context.refresh();
  }

  revert(): void {
    this.#context.revert();
  }

  getTimelineNames(): string[] {
    return this.#context.getTimelineNames();
  }
}
