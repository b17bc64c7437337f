export { compareSlider, type CompareSliderOptions } from "./compareSlider/compareSlider";
export { horizontalScroll, type HorizontalScrollOptions } from "./horizontalScroll";
export { marquee, type MarqueeOptions } from "./marquee/marquee";
export { parallax, type ParallaxOptions } from "./parallax";
export { progressIndicator, type ProgressIndicatorOptions } from "./progressIndicator/progressIndicator";
export { steps, type StepsOptions, type StepsTimeline } from "./steps";
export { stickyHeader, type StickyHeaderOptions } from "./stickyHeader";
export { textLoop, type TextLoopOptions } from "./textLoop";
