import type Lenis from "lenis";
import type { LenisOptions } from "lenis";
import type { Scope } from "../context/Scope";
import { startFrames, stopFrames } from "../sdk/clock";
import { watchReducedMotion } from "../sdk/config/media";
import { killAllListeners, settingsListeners } from "../sdk/hooks";
import { updatePorts } from "./positionIndex";
import { registeredScrollTrigger } from "./appScrollTrigger";

/** An app that locks the page behind a modal does it with `overflow`, which Lenis would scroll through. */
function isPageLocked(): boolean {
  const [root, body] = [document.documentElement, document.body].map(
    (box) => getComputedStyle(box).overflowY,
  );
  return /hidden|clip/.test(root === "visible" ? body! : root!);
}

/** A Lenis on our clock, which asks for frames only while it glides. */
export function startLenis(Base: typeof Lenis, options: LenisOptions, scope: Scope): Lenis {
  const root = options.wrapper instanceof Element ? options.wrapper : document.documentElement;
  const hadClass = root.hasAttribute("class");
  let reduced = false;
  /** The scroll limit a frame ago; none in the first frame of a glide. */
  let limit: number | undefined;

  class ClockedLenis extends Base {
    override scrollTo(...[target, how]: Parameters<Lenis["scrollTo"]>): void {
      super.scrollTo(target, reduced ? { ...how, immediate: true } : how);
      wake();
    }
  }
  const lenis = new ClockedLenis({
    allowNestedScroll: true,
    // Its observer misses content that overflows `html { height: 100% }`.
    naiveDimensions: true,
    ...options,
    respectReducedMotion: false,
    autoRaf: false,
    prevent: (node) => node.matches(":modal") || !!options.prevent?.(node),
    virtualScroll: (data) => (options.wrapper || !isPageLocked()) && (options.virtualScroll?.(data) ?? true),
  });

  function wake(): void {
    if (!scope.disposed) startFrames(advance);
  }
  function advance(elapsed: number): void {
    const moved = lenis.actualScroll - lenis.scroll;
    // Someone else has scrolled (a router, an anchor), unless it is the browser keeping up with content added above.
    if (limit !== undefined && Math.abs(moved) > 2 && Math.abs(lenis.limit - limit - moved) > 2)
      lenis.reset();
    limit = lenis.limit;
    lenis.time ||= 1;
    lenis.raf(lenis.time + elapsed * 1000);
    // Lenis keeps it private, but nothing else tells of a glide in a nested scroller.
    if (lenis["isAnimating"]) return;
    limit = undefined;
    stopFrames(advance);
  }
  lenis.on("virtual-scroll", wake);
  lenis.on("scroll", () => {
    updatePorts();
    registeredScrollTrigger()?.update();
  });

  const { smoothWheel, syncTouch } = lenis.options;
  const stopGlide = (): void => lenis.reset();
  let preference: Scope | undefined;
  const followPreference = (): void => {
    preference?.dispose();
    reduced = watchReducedMotion((preference = scope.child()), followPreference);
    Object.assign(lenis.options, { smoothWheel: smoothWheel && !reduced, syncTouch: syncTouch && !reduced });
    if (reduced) stopGlide();
  };
  followPreference();
  settingsListeners.join(followPreference, scope);
  killAllListeners.join(stopGlide, scope);
  scope.listen(window, "popstate", stopGlide);
  // Astro's router and a re-rendered <html> replace the root's classes, which lenis.css relies on.
  const classes = new MutationObserver(() => root.classList.contains("lenis") || lenis["updateClassName"]());
  classes.observe(root, { attributeFilter: ["class"] });
  scope.add(() => {
    stopFrames(advance);
    classes.disconnect();
    lenis.destroy();
    if (!hadClass && !root.className) root.removeAttribute("class");
  });
  return lenis;
}
