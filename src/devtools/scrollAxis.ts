import type { ScrollRange } from "cuelight/core";

/** In a right-to-left scroller, positions count leftwards from the right edge. */
const isMirrored = ({ scroller, axis }: ScrollRange): boolean =>
  axis === "x" && getComputedStyle(scroller).direction === "rtl";

export function scrollToPosition(range: ScrollRange, position: number): void {
  const offset = isMirrored(range) ? -position : position;
  range.scroller.scrollTo({ [range.axis === "x" ? "left" : "top"]: offset, behavior: "instant" });
}

/** The line, in the window, that meets the scroller's leading edge when it has scrolled to `position`. */
export function lineAt(range: ScrollRange, position: number): DOMRect {
  const { scroller, axis } = range;
  const { clientLeft, clientTop, clientWidth, clientHeight, scrollLeft, scrollTop } = scroller;
  const corner = scroller === document.documentElement ? new DOMRect() : scroller.getBoundingClientRect();
  const [left, top] = [corner.left + clientLeft, corner.top + clientTop];
  if (axis === "y") return new DOMRect(left, top + position - scrollTop, clientWidth, 0);
  const along = isMirrored(range) ? clientWidth - position : position;
  return new DOMRect(left + along - scrollLeft, top, 0, clientHeight);
}
