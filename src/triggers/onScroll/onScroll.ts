import { bridge } from "../../scroll/bridge";
import { locateBetween } from "../../scroll/locate";
import { wholePage } from "../../scroll/namedRange";
import { Pin } from "../../scroll/Pin";
import { watch } from "../../scroll/positionIndex";
import { postpone } from "../../scroll/sleep/postpone";
import { isObject } from "../../sdk/config/check";
import { isElement } from "../../sdk/config/targets";
import { defineTrigger, type Cue, type TriggerOptions } from "../../sdk/defineTrigger";
import { MotionError } from "../../sdk/MotionError";
import { parentOf } from "../../sdk/parentOf";
import { findScroller } from "../findScroller";
import { perTrigger } from "../perTrigger";
import { scrollChecks, type CheckedScrollOptions, type ScrollOptions, type Snap } from "./options";
import { ScrollWatcher, type ScrollSpec } from "./ScrollWatcher";

function specFor(cue: Cue, options: CheckedScrollOptions): ScrollSpec {
  const { scope, entrance, elements } = cue;
  const { range, pin, start, end, axis } = options;
  // With no element to watch, the range is the page's.
  const [first, last] = elements[0] ? [pin ? "top top" : "top bottom", "bottom top"] : [0, "max"];
  const locate = range ?? locateBetween(start ?? first, end ?? last);
  return {
    options,
    scope,
    entrance,
    locate,
    axis,
    scroller: findScroller(cue, options.scroller, "scroller"),
  };
}

function findPinned({ elements: [watched], each, select, warn }: Cue, pin: unknown): HTMLElement | undefined {
  const found = pin === true ? [watched] : select(pin);
  const pinned = (each && found.find((element) => watched!.contains(element!))) || found[0];
  if (!pinned) warn("nothing matches `pin`.");
  return pinned;
}

const isInSticky = (element: unknown): boolean =>
  isElement(element) && (getComputedStyle(element).position === "sticky" || isInSticky(parentOf(element)));

/** Plays, or scrubs, as an element passes through a range of scrolling. */
export const onScroll = /* @__PURE__ */ defineTrigger<
  "onScroll",
  CheckedScrollOptions,
  [options?: ScrollOptions & TriggerOptions]
>({
  name: "onScroll",
  each: false,
  options: scrollChecks,
  parse(input = {}) {
    if (!isObject(input)) return input;
    const { trigger, ...options } = input as ScrollOptions & TriggerOptions;
    const { target, pin, each } = options;
    const pinned = typeof pin === "boolean" || each ? undefined : pin;
    return {
      ...options,
      target: [target, trigger, pinned].find((value) => value !== undefined),
    };
  },
  verify({ range, start, end }) {
    if (range && (start ?? end) !== undefined) {
      throw new MotionError(
        "invalid-value",
        "range",
        "takes the place of `start` and `end`. Give one or the other.",
      );
    }
  },
  role({ scrub, pin }, { targets, reducedMotion }) {
    if (!scrub) return "reveal";
    return pin || (reducedMotion && isInSticky(targets[0])) ? "story" : "scrub";
  },
  postpone(plan, { pin, snap, markers, scroller, axis, range, start }) {
    if (pin || snap || markers || scroller || axis === "x" || typeof start === "function") return false;
    return postpone(plan, start === undefined ? range : locateBetween(start, start));
  },
  attach(cue, options) {
    const { name, elements, player, scope, warn, reducedMotion } = cue;
    const { pin, pinSpacing = true, markers, range, end } = options;
    const element = elements[0] ?? document.documentElement;
    const spec = perTrigger(scope, options, () => specFor(cue, options));
    const watcher = new ScrollWatcher(element, spec, player, cue.watchesItself);
    const pinned = pin ? findPinned(cue, pin) : undefined;
    if (pinned) {
      // Room would push the scroller's end away as fast as the pin reached for it.
      const lastsToEnd = range === wholePage || (typeof end === "string" && /max/i.test(end));
      watcher.pin = new Pin(pinned, watcher, pinSpacing && !lastsToEnd);
      watcher.pin.hasComputedEnd = typeof end === "function";
    }
    // Snapping scrolls the page unasked, which is motion.
    const wanted = !reducedMotion && options.snap;
    if (wanted || markers) {
      const { snapTo, ...settings } = (isObject(wanted) ? wanted : { snapTo: wanted }) as Snap;
      const snap = wanted && { ...settings, snapTo: snapTo === "labels" ? player.labels() : snapTo };
      const extras = {
        snap: snap || undefined,
        markers: isObject(markers) ? { ...markers } : markers,
        id: name,
      };
      watcher.onMeasured = bridge(watcher, extras, scope, () =>
        warn("`snap` and `markers` need GSAP's ScrollTrigger."),
      );
    }
    cue.showRange(watcher);
    watch(watcher, scope);
  },
});
