import { readonly, ref, toValue, type MaybeRefOrGetter, type Ref } from "vue";
import { bindInView, type InViewStateOptions } from "../shared/bindInView";
import { toElement, type ElementSource } from "./toElement";
import { useBinding } from "./useBinding";

/** Whether the element is in view. False on the server and at first. */
export function useInView(
  target: ElementSource,
  options?: MaybeRefOrGetter<InViewStateOptions>,
): Readonly<Ref<boolean>> {
  const inView = ref(false);
  const binding = bindInView((value) => (inView.value = value));
  useBinding(binding, () => [toElement(target), toValue(options)]);
  return readonly(inView);
}
