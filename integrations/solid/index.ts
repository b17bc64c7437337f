export { createInView } from "./createInView";
export { createMotion, type CreateMotionOptions } from "./createMotion";
export { createScrollProgress } from "./createScrollProgress";
export { createSmoothScroll } from "./createSmoothScroll";
export { motion } from "./motion";
export type * from "../shared/types";
