import type { OnScrollOptions } from "cuelight";
import { bind, type Binding } from "./bind";
import { near } from "./near";
import { probe } from "./probe";

/** The range to follow, as `onScroll` takes it. Default: the element's way across the screen, or the page. */
export type ScrollProgressOptions = Pick<OnScrollOptions, "start" | "end" | "range" | "axis" | "scroller">;

/** Stands for the whole page, where an element that is missing means "not yet". */
export const PAGE = "page";

export type Followed = Element | typeof PAGE | null | undefined;

/** Reports scroll progress, from 0 to 1, when it changes. */
export function bindScrollProgress(
  report: (progress: number) => void,
): Binding<[Followed, ScrollProgressOptions | undefined]> {
  let reported = 0;
  const onUpdate = (progress: number): void => {
    if (progress !== reported) report((reported = progress));
  };
  return bind(([followed, options]) => {
    // A trigger starts from 0, and says nothing while it is there.
    onUpdate(0);
    if (!followed) return;
    const target = followed === PAGE ? undefined : followed;
    near(target, () => probe("progress").onScroll({ ...options, target, onUpdate }));
  });
}
