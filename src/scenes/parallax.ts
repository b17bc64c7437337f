import type { Timeline } from "cuelight";
import { check, MotionError, type ElementTarget, type ScrollRange } from "cuelight/core";
import { followChildren } from "./shared/children";
import { createScene, type SceneOptions, type SceneStep, type SetUp } from "./shared/createScene";
import { asOnScroll, followScroll, isRightToLeft, viewOf } from "./shared/followScroll";

interface Speeds {
  /** Its pace as a share of the scrolling: 1 goes with the page, less looks far, more looks near. Default: 0.8. */
  speed?: number;
  /** Moves the target's children instead: the first at `speed`, and each this much faster. Default: none. */
  speedStep?: number;
}

export interface ParallaxOptions extends SceneOptions, Speeds {
  /** The axis that it is displaced along. Default: `"y"`. */
  axis?: "x" | "y";
  /** Seconds in which it catches up with the scrolling. Default: 0. */
  scrub?: number | true;
  /** Other speeds by media query or breakpoint name. The last match applies, and `false` switches it off. */
  responsive?: Record<string, Speeds | false>;
}

/** A slow layer stays on screen for longer, so it is followed further: up to four times as far. */
const SLOWEST_FOLLOWED = 0.25;

const speedChecks = () => ({ speed: check.number(), speedStep: check.number() });

function checkResponsive(value: unknown, key: string): ParallaxOptions["responsive"] {
  if (!value || typeof value !== "object")
    throw new MotionError("invalid-value", key, "must be an object such as { md: { speed: 0.5 } }.");
  const entries = Object.entries(value).map(([query, part]) => [
    query,
    part !== false && check.shape<Speeds>(speedChecks())(part, key),
  ]);
  return Object.fromEntries(entries);
}

function plan(options: ParallaxOptions): SceneStep[] {
  const { axis = "y", scrub, responsive = {} } = options;
  /** For each layer: px that it is displaced at the start of its range, and px that it drifts by the end. */
  const courses = new WeakMap<Element, () => [start: number, drift: number]>();

  const setUp =
    ({ speed = 0.8, speedStep }: Speeds): SetUp =>
    (context) => {
      const { element } = context;
      /** The children that have a course. The page may be measured before a new one has been heard of. */
      let layers: Element[] = [];
      const speedOf = (index: number): number => speed + index * (speedStep ?? 0);
      let range: ScrollRange;
      /** Px of scrolling from the middle of the window: until it is off screen, and until all layers are. */
      let [reach, span] = [0, 0];

      const plot = (layer: Element, index: number): void => {
        courses.set(layer, () => {
          const { start, end } = range;
          const middle = end - span;
          // What is on the first screen starts where the app's CSS put it.
          const rest = middle < reach ? start : middle;
          const mirrored = axis === "x" && isRightToLeft(element);
          const lag = (1 - speedOf(index)) * (mirrored ? -1 : 1);
          return [lag * (start - rest) || 0, lag * (end - start) || 0];
        });
      };
      const measure = (): string => {
        const { width, height } = element.getBoundingClientRect();
        const slowest = Math.min(speed, speedOf(Math.max(layers.length - 1, 0)), 1);
        reach = (viewOf(range) + (range.axis === "x" ? width : height)) / 2;
        span = Math.round(reach / Math.max(slowest, SLOWEST_FOLLOWED));
        return `clamp(center center+=${span})`;
      };

      plot(element, 0);
      if (speedStep !== undefined) followChildren(context, (children) => (layers = children).forEach(plot));
      return {
        get targets() {
          return layers;
        },
        attach(cue) {
          const end = (): string => `center center-=${span}`;
          range = followScroll(cue, element, { start: measure, end, scrub: scrub || true });
        },
      };
    };

  const displace = (part: 0 | 1) => ({
    [axis]: (_: number, layer: Element) => `+=${courses.get(layer)!()[part]}`,
  });
  const variants = Object.entries(responsive).map(([query, part]) => [
    query,
    part && { scene: setUp({ ...options, ...part }) },
  ]);
  return [
    {
      scene: setUp(options),
      from: displace(0),
      to: displace(1),
      duration: 1,
      responsive: Object.fromEntries(variants),
    },
  ];
}

/** Moves elements slower or faster than the page. Each is at rest as it passes the middle of the window. */
export function parallax(name: string, target: ElementTarget, options?: ParallaxOptions): Timeline {
  return createScene(name, target, options, {
    name: "parallax",
    role: "scrub",
    options: {
      ...speedChecks(),
      axis: check.oneOf("x", "y"),
      scrub: asOnScroll,
      responsive: checkResponsive,
    },
    plan,
  });
}
