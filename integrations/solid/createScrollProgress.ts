import { createSignal, type Accessor } from "solid-js";
import { access, type ElementGetter, type MaybeGetter } from "../shared/access";
import { bindScrollProgress, PAGE, type ScrollProgressOptions } from "../shared/bindScrollProgress";
import { createBinding } from "./createBinding";

/** The scroll progress of an element, or without one of the page: from 0 to 1. */
export function createScrollProgress(
  target?: ElementGetter,
  options?: MaybeGetter<ScrollProgressOptions>,
): Accessor<number> {
  const [progress, setProgress] = createSignal(0);
  createBinding(bindScrollProgress(setProgress), () => [target ? target() : PAGE, access(options)]);
  return progress;
}
