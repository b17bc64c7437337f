import type { Context, ContextSetup } from "cuelight";
import { createEffect, onCleanup } from "solid-js";
import type { ElementGetter } from "../shared/access";
import { componentContext } from "../shared/componentContext";

export interface CreateMotionOptions {
  /** Where selectors resolve: an accessor of an element, or a selector. Default: the document. */
  scope?: ElementGetter | string;
}

/**
 * Runs `setup` after rendering, and again when a signal that it read changes. What it made is reverted
 * before each run and with its owner. The returned context's `add` adopts what a handler makes.
 */
export function createMotion(setup: ContextSetup, { scope }: CreateMotionOptions = {}): Context {
  const { context, start, stop } = componentContext();
  createEffect(() => start(setup, typeof scope === "function" ? (scope() ?? null) : scope));
  onCleanup(stop);
  return context;
}
