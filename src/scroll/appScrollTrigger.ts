import { gsap } from "gsap";
import type { ScrollTrigger } from "gsap/ScrollTrigger";

export type ScrollTriggerClass = typeof ScrollTrigger;

/** The triggers that we made, for snap and markers. */
export const ourTriggers = new Set<ScrollTrigger>();

/** ScrollTrigger, if anyone has registered it. Asking does not load it. */
export const registeredScrollTrigger = (): ScrollTriggerClass | undefined =>
  (gsap.core as unknown as { globals(): { ScrollTrigger?: ScrollTriggerClass } }).globals().ScrollTrigger;

/** ScrollTrigger, if the app has triggers of its own, which our pins can move. */
export function appScrollTrigger(): ScrollTriggerClass | undefined {
  const found = registeredScrollTrigger();
  return found && found.getAll().length > ourTriggers.size ? found : undefined;
}
