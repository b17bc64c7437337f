import type { Timeline } from "cuelight";
import { check, type Cue, type Ease, type ElementTarget, type Scope, type Vars } from "cuelight/core";
import { passedOn, pixels } from "./shared/checks";
import { createScene, type SceneOptions } from "./shared/createScene";
import { followScroll, viewOf } from "./shared/followScroll";
import { hold, holdAttribute } from "./shared/hold";
import { hasKeyboardFocus, whilePrinting } from "./shared/observe";
import { toggle } from "./shared/toggle";

export interface StickyHeaderOptions extends SceneOptions {
  /** Px of scrolling past which it changes and has the attribute `data-scrolled`. Default: 80. */
  threshold?: number;
  /** The values that it changes to. Default: none. */
  to?: Vars;
  /** Slides away on the way down, and back on the way up. Default: false. */
  hide?: boolean;
  /** Px of scrolling in one direction that it takes to hide or show it. Default: 8. */
  tolerance?: number;
  /** Seconds for the change, and for the slide. Default: 0.3. */
  duration?: number;
  /** The ease of the change. Default: `"power1.out"`. */
  ease?: Ease;
}

const DURATION = 0.3;

/** Gives a function that slides the header away or back, on top of whatever else moves it. */
function slider(header: HTMLElement, seconds: number, scope: Scope): (away: boolean) => void {
  let slide: Animation | undefined;
  scope.add(() => slide?.cancel());
  whilePrinting(scope, () => slide?.cancel());
  return toggle(scope, (whileAway) => {
    const { top, marginTop } = getComputedStyle(header);
    const above = (parseFloat(top) || 0) + parseFloat(marginTop);
    const currentTime = slide?.currentTime ?? 0;
    slide?.cancel();
    // Filling forwards only: a transform that stayed would capture a fixed menu within the header.
    const current = (slide = header.animate(
      { translate: ["0 0", `0 calc(-100% - ${above}px)`] },
      { duration: seconds * 1000 || 1, easing: "ease", fill: "forwards", composite: "add" },
    ));
    current.currentTime = currentTime;
    whileAway.add(() => (current.currentTime ? current.reverse() : current.cancel()));
  });
}

function attach(cue: Cue, options: StickyHeaderOptions): void {
  const { threshold = 80, hide, tolerance = 8, duration = DURATION } = options;
  const { elements, player, scope, reducedMotion } = cue;
  const header = elements[0]!;
  const setAway = hide ? slider(header, reducedMotion ? 0 : duration, scope) : undefined;
  const setScrolled = toggle(scope, (scrolled) => {
    holdAttribute(header, "data-scrolled", "", scrolled);
    player.play();
    scrolled.add(() => scope.disposed || player.reverse());
  });
  // Scroll anchoring would answer a header that shrinks by scrolling back over the threshold, again and again.
  const setNear = toggle(scope, (near) => hold(range.scroller, { "overflow-anchor": "none" }, near));
  /** The furthest it has been in the direction that last counted. */
  let turningPoint: number | undefined;
  let down = false;

  const onUpdate = (progress: number): void => {
    const position = progress * range.end;
    const moved = position - (turningPoint ?? position);
    if (Math.abs(moved) >= tolerance || moved > 0 === down || !moved) {
      turningPoint = position;
      down = moved ? moved > 0 : down;
    }
    setNear(position < threshold + viewOf(range));
    setScrolled(position > threshold);
    const inUse = hasKeyboardFocus(header) || header.querySelector('[aria-expanded="true"]');
    setAway?.(down && position > threshold && !inUse);
  };
  const range = followScroll(cue, header, { start: 0, end: "max", onUpdate });
  // Once it has been measured. At the very top there is no update to wait for.
  queueMicrotask(() => {
    if (scope.disposed || turningPoint !== undefined) return;
    player.reverse();
    onUpdate(0);
  });
  scope.listen(header, "focusin", () => setAway?.(false));
}

/** Keeps the target at the top of the window, and changes it once the page has scrolled. */
export function stickyHeader(name: string, target: ElementTarget, options?: StickyHeaderOptions): Timeline {
  return createScene(name, target, options, {
    name: "stickyHeader",
    role: "toggle",
    options: {
      threshold: pixels,
      to: passedOn,
      hide: check.boolean,
      tolerance: pixels,
      duration: check.seconds,
      ease: passedOn,
    },
    plan: (checked) => [
      {
        to: checked.to,
        duration: checked.duration ?? DURATION,
        ease: checked.ease,
        scene({ element, scope }) {
          const { position, zIndex } = getComputedStyle(element);
          if (!/fixed|sticky/.test(position)) hold(element, { position: "sticky", top: "0" }, scope);
          if (zIndex === "auto") hold(element, { "z-index": "10" }, scope);
          return { attach: (cue) => attach(cue, checked) };
        },
      },
    ],
  });
}
