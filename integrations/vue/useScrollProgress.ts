import { readonly, ref, toValue, type MaybeRefOrGetter, type Ref } from "vue";
import { bindScrollProgress, PAGE, type ScrollProgressOptions } from "../shared/bindScrollProgress";
import { toElement, type ElementSource } from "./toElement";
import { useBinding } from "./useBinding";

/** The scroll progress of an element, or without one of the page: from 0 to 1. */
export function useScrollProgress(
  target?: ElementSource,
  options?: MaybeRefOrGetter<ScrollProgressOptions>,
): Readonly<Ref<number>> {
  const progress = ref(0);
  const binding = bindScrollProgress((value) => (progress.value = value));
  useBinding(binding, () => [target ? toElement(target) : PAGE, toValue(options)]);
  return readonly(progress);
}
