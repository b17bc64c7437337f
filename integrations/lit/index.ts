export { InViewController } from "./InViewController";
export { motion } from "./motion";
export { MotionController, type MotionControllerOptions } from "./MotionController";
export { ScrollProgressController } from "./ScrollProgressController";
export { SmoothScrollController } from "./SmoothScrollController";
export type * from "../shared/types";
