import { ElementRef, inject, signal, type Signal } from "@angular/core";
import { access, type MaybeGetter } from "../shared/access";
import { bindInView, type InViewStateOptions } from "../shared/bindInView";
import { toElement, type ElementSource } from "./toElement";
import { whileRendered } from "./whileRendered";

/** Whether an element, or without one the host, is in view. False on the server and at first. */
export function injectInView(
  target?: ElementSource,
  options?: MaybeGetter<InViewStateOptions>,
): Signal<boolean> {
  const host = inject<ElementRef<Element>>(ElementRef, { optional: true });
  const inView = signal(false);
  const { update, revert } = bindInView(inView.set);
  whileRendered(() => update([toElement(target ?? (() => host)), access(options)]), revert);
  return inView.asReadonly();
}
