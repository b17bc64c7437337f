import type { SmoothScrollOptions } from "cuelight";
import { toValue, type MaybeRefOrGetter } from "vue";
import { bindSmoothScroll, type SmoothScrollControls } from "../shared/bindSmoothScroll";
import { useBinding } from "./useBinding";

/** Keeps smooth scroll on while the component is shown. The first `options` given on the page hold. */
export function useSmoothScroll(options?: MaybeRefOrGetter<SmoothScrollOptions>): SmoothScrollControls {
  const binding = bindSmoothScroll();
  useBinding(binding, () => toValue(options));
  return binding.controls;
}
