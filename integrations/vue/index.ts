export { scrollBehavior } from "./scrollBehavior";
export { useInView } from "./useInView";
export { useMotion, type UseMotionOptions } from "./useMotion";
export { useScrollProgress } from "./useScrollProgress";
export { useSmoothScroll } from "./useSmoothScroll";
export { vMotion } from "./vMotion";
export type * from "../shared/types";
