import type { SmoothScrollOptions } from "cuelight";
import { access, type MaybeGetter } from "../shared/access";
import { bindSmoothScroll, type SmoothScrollControls } from "../shared/bindSmoothScroll";
import { useBinding } from "./useBinding";

/** Keeps smooth scroll on until the component is destroyed. The first `options` given on the page hold. */
export function useSmoothScroll(options?: MaybeGetter<SmoothScrollOptions>): SmoothScrollControls {
  const binding = bindSmoothScroll();
  useBinding(binding, () => access(options));
  return binding.controls;
}
