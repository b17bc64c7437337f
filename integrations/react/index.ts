export { Animate, type AnimateProps } from "./Animate";
export { SmoothScroll, type SmoothScrollProps } from "./SmoothScroll";
export { useInView } from "./useInView";
export { useMotion, type UseMotionOptions } from "./useMotion";
export { useScrollProgress, type UseScrollProgressOptions } from "./useScrollProgress";
export { useSmoothScroll } from "./useSmoothScroll";
export type * from "../shared/types";
