import { writable, type Readable } from "svelte/store";
import { access, type ElementGetter, type MaybeGetter } from "../shared/access";
import { bindScrollProgress, PAGE, type ScrollProgressOptions } from "../shared/bindScrollProgress";
import { useBinding } from "./useBinding";

/** A store of the scroll progress of an element, or without one of the page: from 0 to 1. */
export function useScrollProgress(
  target?: ElementGetter,
  options?: MaybeGetter<ScrollProgressOptions>,
): Readable<number> {
  const { subscribe, set } = writable(0);
  useBinding(bindScrollProgress(set), () => [target ? target() : PAGE, access(options)]);
  return { subscribe };
}
