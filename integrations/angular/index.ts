export { injectInView } from "./injectInView";
export { injectMotion, type InjectMotionOptions } from "./injectMotion";
export { injectScrollProgress } from "./injectScrollProgress";
export { injectSmoothScroll } from "./injectSmoothScroll";
export { MotionDirective } from "./MotionDirective";
export type * from "../shared/types";
