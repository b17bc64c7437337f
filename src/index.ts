import {
  compositor,
  count,
  easings,
  imageSequence,
  mask,
  onCheck,
  onClick,
  onFocus,
  onGesture,
  onHover,
  onInView,
  onMouseMove,
  onPageExit,
  onPageLoad,
  onScroll,
  onState,
  onTimeline,
  onTimeout,
  preset,
  roll,
  smoothScroll,
  split,
  typing,
  video,
} from "./builtins";
import { Motion as BareMotion } from "./sdk/Motion";
import type { ConfigWith, MotionWith, Plugin, StepWith, TimelineWith } from "./sdk/MotionApi";

export * from "./shared";

const builtIns = [
  // Triggers
  onCheck,
  onClick,
  onFocus,
  onGesture,
  onHover,
  onInView,
  onMouseMove,
  onPageExit,
  onPageLoad,
  onScroll,
  onState,
  onTimeline,
  onTimeout,
  // Effects, in the order they are set up
  preset,
  imageSequence,
  video,
  count,
  roll,
  typing,
  split,
  mask,
  // Services
  compositor,
  easings,
  smoothScroll,
];

/** Any built-in plug-in. */
// Through `Extract` the union keeps this name, so a library's declarations can mention a timeline.
export type BuiltInPlugin = Extract<(typeof builtIns)[number], Plugin>;

/** What to animate, and how. */
export type Config = ConfigWith<BuiltInPlugin>;
/** A config with its target and its place in the timeline. */
export type Step = StepWith<BuiltInPlugin>;
/** A named timeline: its controls, and a chain method for every trigger. */
export type Timeline = TimelineWith<BuiltInPlugin>;

/** Makes, finds and ends named timelines. It has every built-in trigger and effect. */
export const Motion: MotionWith<BuiltInPlugin> = BareMotion.use(...builtIns);
