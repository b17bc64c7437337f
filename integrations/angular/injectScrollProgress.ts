import { signal, type Signal } from "@angular/core";
import { access, type MaybeGetter } from "../shared/access";
import { bindScrollProgress, PAGE, type ScrollProgressOptions } from "../shared/bindScrollProgress";
import { toElement, type ElementSource } from "./toElement";
import { whileRendered } from "./whileRendered";

/** The scroll progress of an element, or without one of the page: from 0 to 1. */
export function injectScrollProgress(
  target?: ElementSource,
  options?: MaybeGetter<ScrollProgressOptions>,
): Signal<number> {
  const progress = signal(0);
  const { update, revert } = bindScrollProgress(progress.set);
  whileRendered(() => update([target ? toElement(target) : PAGE, access(options)]), revert);
  return progress.asReadonly();
}
