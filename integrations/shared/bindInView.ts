import type { OnInViewOptions } from "cuelight";
import { bind, type Binding } from "./bind";
import { near } from "./near";
import { probe } from "./probe";

/** What counts as in view, as `onInView` takes it. */
export interface InViewStateOptions extends Pick<OnInViewOptions, "threshold" | "rootMargin" | "root"> {
  /** Stays true once it has been in view. Default: false. */
  once?: boolean;
}

/** Reports whether an element is in view, when that changes. */
export function bindInView(
  report: (inView: boolean) => void,
): Binding<[Element | null | undefined, InViewStateOptions | undefined]> {
  let reported = false;
  const set = (inView: boolean): void => {
    if (inView !== reported) report((reported = inView));
  };
  return bind(([target, { once = false, ...options } = {}]) => {
    if (once && reported) return;
    set(false);
    if (!target) return;
    const onLeave = (): void => set(once);
    near(target, () =>
      probe("in-view").onInView({ ...options, target, once, onEnter: () => set(true), onLeave }),
    );
  });
}
