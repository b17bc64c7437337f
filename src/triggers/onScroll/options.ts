import { scrollPosition, type Locate, type ScrollPosition } from "../../scroll/locate";
import { namedRange } from "../../scroll/namedRange";
import {
  boolean,
  callback,
  invalid,
  isObject,
  matching,
  oneOf,
  seconds,
  shape,
  string,
  type Check,
  type Checks,
} from "../../sdk/config/check";
import { ease } from "../../sdk/config/ease";
import { elements } from "../../sdk/config/targets";
import type { ElementTarget } from "../../sdk/config/types";

/** Where scrolling comes to rest: a step of progress, a list, the timeline's labels, or a function. */
export type SnapTo = number | number[] | "labels" | ((progress: number) => number);

/** ScrollTrigger's snap settings. */
export interface Snap {
  snapTo: SnapTo;
  /** Seconds, or bounds for them. Default: from 0.1 to 2, by speed. */
  duration?: number | { min: number; max: number };
  /** Seconds of quiet before it snaps. Default: 0.1. */
  delay?: number;
  /** Default: `"power3"`. */
  ease?: string;
  /** Snaps onward in the direction of travel only. Default: true. */
  directional?: boolean;
  /** Allows for the scroll's momentum. Default: true. */
  inertia?: boolean;
  onStart?: () => void;
  onInterrupt?: () => void;
  onComplete?: () => void;
}

export interface ScrollOptions {
  /** The same as `target`. */
  trigger?: ElementTarget;
  /** Where the range starts. Default: `"top bottom"`, and `"top top"` when pinned. */
  start?: ScrollPosition;
  /** Where it ends. Default: `"bottom top"`. */
  end?: ScrollPosition;
  /** In place of `start` and `end`: a CSS view range such as `"entry 20% cover 50%"`, or `"page"`. */
  range?: string;
  /** Scrolling sets the progress: at once, or catching up over this many seconds. Default: false. */
  scrub?: boolean | number;
  /** Holds the watched element, or this one, still throughout the range. Default: false. */
  pin?: boolean | ElementTarget;
  /** Whether what follows a pin moves down to make room. Default: true. */
  pinSpacing?: boolean;
  /** Where scrolling comes to rest within the range. Default: anywhere. */
  snap?: SnapTo | Snap | false;
  /** Default: `"y"`. */
  axis?: "x" | "y";
  /** Default: the nearest ancestor that really scrolls. */
  scroller?: ElementTarget | Window;
  /** Without scrub, what entering, leaving, entering back and leaving back do. Default: `"play none none none"`. */
  toggleActions?: string;
  /** Stops following once it has been passed. Default: false. */
  once?: boolean;
  /** Draws the start and end on the page. Default: false. */
  markers?: boolean | { startColor?: string; endColor?: string; fontSize?: string; indent?: number };
  /** Called on passing the start, going forward. */
  onEnter?: (element: HTMLElement) => void;
  /** Called on passing the end, going forward. */
  onLeave?: (element: HTMLElement) => void;
  /** Called on passing the end, going back. */
  onEnterBack?: (element: HTMLElement) => void;
  /** Called on passing the start, going back. */
  onLeaveBack?: (element: HTMLElement) => void;
  /** Called with the scroll progress, from 0 to 1, whenever that changes. */
  onUpdate?: (progress: number, element: HTMLElement) => void;
}

const ACTIONS = ["play", "pause", "resume", "reverse", "restart", "reset", "complete", "none"] as const;

export type Action = (typeof ACTIONS)[number];

export interface CheckedScrollOptions extends Omit<ScrollOptions, "range" | "toggleActions" | "trigger"> {
  range?: Locate;
  toggleActions?: Action[];
}

const isSnapTo = (value: unknown): boolean =>
  value === "labels" ||
  typeof value === "function" ||
  (Array.isArray(value)
    ? value.length > 0 && value.every(Number.isFinite)
    : (value as number) > 0 && value !== true);

const snap: Check<ScrollOptions["snap"]> = (value, key) => {
  const snapTo = matching<SnapTo>('a step of progress, a list, "labels", a function or { snapTo }', isSnapTo);
  if (!isObject(value)) return value !== false && snapTo(value, key);
  snapTo(value.snapTo, key);
  return shape<Snap>({
    snapTo,
    duration: (time, name) =>
      (isObject(time) ? shape<{ min: number; max: number }>({ min: seconds, max: seconds }) : seconds)(
        time,
        name,
      ),
    delay: seconds,
    ease: ease as Check<never>,
    directional: boolean,
    inertia: boolean,
    onStart: callback,
    onInterrupt: callback,
    onComplete: callback,
  })(value, key);
};

export const scrollChecks: Checks<CheckedScrollOptions> = {
  start: scrollPosition,
  end: scrollPosition,
  range: namedRange,
  scrub: (value, key) => (typeof value === "boolean" ? value : seconds(value, key) || true),
  pin: (value, key) => (typeof value === "boolean" ? value : elements(value, key)),
  pinSpacing: boolean,
  snap,
  axis: /* @__PURE__ */ oneOf("x", "y"),
  scroller: (value, key) => elements(value === window ? document.documentElement : value, key),
  toggleActions(value, key) {
    const words = string(value, key)
      .trim()
      .split(/[\s,]+/);
    if (words[4]) invalid(value, key, "at most four actions");
    return words.map((word) => oneOf(...ACTIONS)(word, key));
  },
  once: boolean,
  markers: (value, key) => (isObject(value) ? { ...value } : boolean(value, key)),
  onEnter: callback,
  onLeave: callback,
  onEnterBack: callback,
  onLeaveBack: callback,
  onUpdate: callback,
};
