export { motion } from "./motion";
export { useInView } from "./useInView";
export { useMotion, type UseMotionOptions } from "./useMotion";
export { useScrollProgress } from "./useScrollProgress";
export { useSmoothScroll } from "./useSmoothScroll";
export type * from "../shared/types";
