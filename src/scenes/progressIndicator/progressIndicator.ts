import type { Timeline } from "cuelight";
import { check, Motion, MotionError, onTimeline, type Cue, type ElementTarget } from "cuelight/core";
import { createScene, type SceneOptions, type SceneStep, type SetUp } from "../shared/createScene";
import { followScroll } from "../shared/followScroll";
import { holdAttribute } from "../shared/hold";
import { bar, dots, ring } from "./shapes";

export interface ProgressIndicatorOptions extends SceneOptions {
  /** `"bar"` scales the target, `"ring"` draws a stroke, `"dots"` marks one of its children. Default: `"bar"`. */
  type?: "bar" | "ring" | "dots";
  /** The name of a timeline to show the progress of. Default: the page's scrolling. */
  timeline?: string;
  /** An element, such as an article, to show the scrolling through. Default: the whole page. */
  section?: ElementTarget;
  /** The axis that a bar grows along. Default: `"x"`. */
  axis?: "x" | "y";
  /** How many dots to add to the target. Default: none, its children are the dots. */
  count?: number;
}

const MOST_DOTS = 1000;

function followPage(cue: Cue, section: ElementTarget): void {
  const watched = section ? cue.select(section)[0] : undefined;
  if (section && !watched) cue.warn("nothing matches `section`.");
  followScroll(cue, watched, { scrub: true, ...(watched && { start: "top top", end: "bottom bottom" }) });
}

function plan(options: ProgressIndicatorOptions, timeline: Timeline): SceneStep[] {
  const { type = "bar", timeline: leader, section } = options;
  if (leader !== undefined) {
    if (section)
      throw new MotionError(
        "invalid-value",
        "section",
        "does not go with `timeline`. Give one or the other.",
      );
    Motion.use(onTimeline);
    timeline.onTimeline(leader, { scrub: true });
  }
  const scene: SetUp = (context) => {
    const { element, scope } = context;
    const draw = { bar, ring, dots }[type](context, options);
    const reports = element.getAttribute("role") === "progressbar";
    if (reports) holdAttribute(element, "aria-valuenow", "0", scope);
    return {
      duration: 1,
      render(progress) {
        draw(progress);
        if (reports) element.setAttribute("aria-valuenow", String(Math.round(progress * 100)));
      },
      attach: (cue) => leader === undefined && followPage(cue, section),
    };
  };
  // It is information, and moves no more than what it reports on.
  return [{ scene, reducedMotion: "never" }];
}

/** Shows how far the page has scrolled, or a timeline has played. */
export function progressIndicator(
  name: string,
  target: ElementTarget,
  options?: ProgressIndicatorOptions,
): Timeline {
  return createScene(name, target, options, {
    name: "progressIndicator",
    role: "toggle",
    options: {
      type: check.oneOf("bar", "ring", "dots"),
      timeline: check.string,
      section: check.elements,
      axis: check.oneOf("x", "y"),
      count: check.number(1, MOST_DOTS),
    },
    plan,
  });
}
