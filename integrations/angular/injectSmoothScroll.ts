import type { SmoothScrollOptions } from "cuelight";
import { access, type MaybeGetter } from "../shared/access";
import { bindSmoothScroll, type SmoothScrollControls } from "../shared/bindSmoothScroll";
import { injectOutside } from "./injectOutside";
import { whileRendered } from "./whileRendered";

/** Keeps smooth scroll on until its caller is destroyed. The first `options` given on the page hold. */
export function injectSmoothScroll(options?: MaybeGetter<SmoothScrollOptions>): SmoothScrollControls {
  const { update, revert, controls } = bindSmoothScroll();
  whileRendered(() => update(access(options)), revert);
  return Object.assign(controls, { scrollTo: injectOutside()(controls.scrollTo) });
}
