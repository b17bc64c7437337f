import type { SmoothScrollOptions } from "cuelight";
import { bindSmoothScroll, type SmoothScrollControls } from "../shared/bindSmoothScroll";
import { useBeforePaint } from "./useBeforePaint";
import { useBinding } from "./useBinding";

/** Keeps smooth scroll on while the component is mounted. The first `options` given on the page hold. */
export function useSmoothScroll(options?: SmoothScrollOptions): SmoothScrollControls {
  return useBinding(bindSmoothScroll, () => options, useBeforePaint).controls;
}
