// The types that every adapter exports.
export type { MotionProps, TriggerName, Triggers } from "./bindAnimation";
export type { InViewStateOptions } from "./bindInView";
export type { ScrollProgressOptions } from "./bindScrollProgress";
export type { SmoothScrollControls } from "./bindSmoothScroll";
