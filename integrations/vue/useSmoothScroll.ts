import type { SmoothScrollOptions } from "cuelight";
import { onBeforeMount, toValue, type MaybeRefOrGetter } from "vue";
import { bindSmoothScroll, type SmoothScrollControls } from "../shared/bindSmoothScroll";
import { useBinding } from "./useBinding";

/** Keeps smooth scroll on while the component is shown. If it is on already, `options` are not used. */
export function useSmoothScroll(options?: MaybeRefOrGetter<SmoothScrollOptions>): SmoothScrollControls {
  const binding = bindSmoothScroll();
  // This hook runs in parents first, so the app's options win over a child that only wants the controls.
  onBeforeMount(() => binding.update(toValue(options)));
  useBinding(binding, () => toValue(options));
  return binding.controls;
}
