export { animate, animateAll } from "./animate";
export { onPage, type OnPageOptions } from "./onPage";
export { watchInView } from "./watchInView";
export { watchScrollProgress } from "./watchScrollProgress";
export type {
  MotionProps,
  TriggerName,
  Triggers,
  InViewStateOptions,
  ScrollProgressOptions,
} from "../shared/types";
