import type { SmoothScrollOptions } from "cuelight";
import { access, type MaybeGetter } from "../shared/access";
import { bindSmoothScroll, type SmoothScrollControls } from "../shared/bindSmoothScroll";
import { createBinding } from "./createBinding";

/** Keeps smooth scroll on for as long as its owner lives. The first `options` given on the page hold. */
export function createSmoothScroll(options?: MaybeGetter<SmoothScrollOptions>): SmoothScrollControls {
  const binding = bindSmoothScroll();
  createBinding(binding, () => access(options));
  return binding.controls;
}
