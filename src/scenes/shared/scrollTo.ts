import type { Scope, ScrollRange } from "cuelight/core";
import { gsap } from "gsap";
import { isRightToLeft } from "./followScroll";

const GLIDE_SECONDS = 0.7;

/** Scrolls a range's scroller to a position, in px from where reading starts. */
export function jumpTo({ scroller, axis }: ScrollRange, position: number): void {
  const place = axis === "y" ? { top: position } : { left: isRightToLeft(scroller) ? -position : position };
  scroller.scrollTo({ ...place, behavior: "instant" });
}

/**
 * Glides there, and ends `scope` on arrival or when the visitor takes over.
 * The browser's own smooth scrolling would be cancelled by a snap that is still under way.
 */
export function glideTo(range: ScrollRange, position: number, scope: Scope): void {
  const { scroller, axis } = range;
  const from = axis === "y" ? scroller.scrollTop : Math.abs(scroller.scrollLeft);
  const ease = gsap.parseEase("power2.inOut");
  const startedAt = performance.now();
  const advance = (): void => {
    const progress = Math.min((performance.now() - startedAt) / 1000 / GLIDE_SECONDS, 1);
    jumpTo(range, from + (position - from) * ease(progress));
    if (progress === 1) scope.dispose();
  };
  gsap.ticker.add(advance);
  scope.add(() => gsap.ticker.remove(advance));
  for (const type of ["wheel", "pointerdown", "keydown"])
    scope.listen(window, type, () => scope.dispose(), true);
}
