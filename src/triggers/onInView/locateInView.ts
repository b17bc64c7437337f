import { toPixels, type Locate } from "../../scroll/locate";
import type { Length } from "./options";

/** Short of the whole window, so that there is always a stretch of scrolling in which the threshold is met. */
const MOST_OF_WINDOW = 0.9;

/** How many px of an element have to show. */
export const needed = (threshold: number, size: number, view: number): number =>
  Math.max(Math.min(threshold * Math.min(size, view), MOST_OF_WINDOW * view), 1);

/** The scroll positions between which an element is in view. `margins` are those before and after the window. */
export const locateInView =
  (threshold: number, margins: (Length | undefined)[] = []): Locate =>
  ({ offset, size, view }) => {
    const [before = 0, after = 0] = margins.map((length) => length && toPixels(length[0], length[1], view));
    const need = needed(threshold, size, view + before + after);
    const start = Math.floor(offset + need - view - after);
    // What a margin puts behind the top of the page could never be scrolled to.
    const end = Math.max(Math.ceil(offset + size - need + before), start, 0);
    return [
      { at: start, line: view + after },
      { at: end, line: -before },
    ];
  };
