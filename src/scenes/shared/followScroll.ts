import { onScroll, type Cue, type OnScrollOptions, type ScrollRange } from "cuelight/core";

type Settings = Pick<OnScrollOptions, "start" | "end" | "scrub" | "pin" | "snap" | "onUpdate">;

/**
 * Has `onScroll` follow `watched` for one cue, or the whole page if there is no such element and no range.
 * Without `scrub` it leaves the player alone. The range is kept up to date from the next measuring on.
 */
export function followScroll(cue: Cue, watched: HTMLElement | undefined, settings: Settings): ScrollRange {
  let range!: ScrollRange;
  const showRange = (found: ScrollRange): void => cue.showRange((range = found));
  const elements = watched ? [watched] : [];
  onScroll.attach({ ...cue, elements, watchesItself: false, showRange }, { toggleActions: [], ...settings });
  return range;
}

/** Checks an option as `onScroll` checks the one of that name. */
export const asOnScroll = <Value>(value: unknown, key: string): Value =>
  onScroll.options![key as "start" | "end" | "scrub"](value, key) as Value;

/** The length of a range's scroller along its axis, in px. */
export const viewOf = ({ scroller, axis }: ScrollRange): number =>
  axis === "x" ? scroller.clientWidth : scroller.clientHeight;

export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === "rtl";
