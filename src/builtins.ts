export { easings } from "./effects/easings/easings";
export { preset } from "./effects/preset/preset";
export { smoothScroll } from "./scroll/smoothScroll";
export { onClick } from "./triggers/onClick";
export { onHover } from "./triggers/onHover";
export { onInView } from "./triggers/onInView/onInView";
export { onPageLoad } from "./triggers/onPageLoad";
export { onScroll } from "./triggers/onScroll/onScroll";
