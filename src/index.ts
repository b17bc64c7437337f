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
import type { ConfigWith, MotionWith, StepWith, TimelineWith } from "./sdk/MotionApi";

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

type BuiltIn = (typeof builtIns)[number];

/** What to animate, and how. */
export type Config = ConfigWith<BuiltIn>;
/** A config with its target and its place in the timeline. */
export type Step = StepWith<BuiltIn>;
/** A named timeline: its controls, and a chain method for every trigger. */
export type Timeline = TimelineWith<BuiltIn>;

/** Makes, finds and ends named timelines. It has every built-in trigger and effect. */
export const Motion: MotionWith<BuiltIn> = BareMotion.use(...builtIns);
