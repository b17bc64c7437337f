import { writable, type Readable } from "svelte/store";
import { access, type ElementGetter, type MaybeGetter } from "../shared/access";
import { bindInView, type InViewStateOptions } from "../shared/bindInView";
import { useBinding } from "./useBinding";

/** A store of whether the element is in view. False on the server and at first. */
export function useInView(
  target: ElementGetter,
  options?: MaybeGetter<InViewStateOptions>,
): Readable<boolean> {
  const { subscribe, set } = writable(false);
  useBinding(bindInView(set), () => [target(), access(options)]);
  return { subscribe };
}
