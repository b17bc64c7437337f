import { ElementRef, inject } from "@angular/core";
import type { Context, ContextSetup } from "cuelight";
import { componentContext } from "../shared/componentContext";
import { injectOutside } from "./injectOutside";
import { toElement, type ElementSource } from "./toElement";
import { whileRendered } from "./whileRendered";

export interface InjectMotionOptions {
  /** Where selectors resolve: a `viewChild` or a selector. Default: the host element, or its shadow root. */
  scope?: ElementSource | string;
}

/**
 * Runs `setup` after rendering, and again when a signal that it read changes. What it made is reverted
 * before each run and on destruction. The returned context's `add` adopts what a handler makes.
 */
export function injectMotion(setup: ContextSetup, { scope }: InjectMotionOptions = {}): Context {
  const host = inject<ElementRef<Element>>(ElementRef, { optional: true })?.nativeElement;
  const root = () => (typeof scope === "function" ? toElement(scope) : (scope ?? host?.shadowRoot ?? host));
  const { context, start, stop } = componentContext();
  whileRendered(() => start(setup, root()), stop);
  const outside = injectOutside();
  return {
    ...context,
    add: outside(context.add),
    refresh: outside(context.refresh),
    revert: outside(context.revert),
  };
}
