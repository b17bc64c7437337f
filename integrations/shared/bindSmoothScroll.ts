import { Motion, type SmoothScroll, type SmoothScrollOptions } from "cuelight";
import { bind, type Binding } from "./bind";

/** The page's smooth scroll, for as long as a component holds it. At other times calls do nothing. */
export type SmoothScrollControls = Omit<SmoothScroll, "destroy">;

export interface SmoothScrollBinding extends Binding<SmoothScrollOptions | undefined> {
  controls: SmoothScrollControls;
}

/** Starts the page's smooth scroll, or joins the one that is running. The last to let go ends it. */
export function bindSmoothScroll(): SmoothScrollBinding {
  let held: SmoothScroll | undefined;
  const hold = (options?: SmoothScrollOptions) => {
    held = Motion.smoothScroll(options);
    return () => (held = undefined);
  };
  return {
    // Lenis takes its options as it starts, so the old one has to go first.
    ...bind(hold, true),
    controls: {
      get ready() {
        return held?.ready ?? Promise.resolve();
      },
      get lenis() {
        return held?.lenis;
      },
      scrollTo: (target, options) => held?.scrollTo(target, options),
      stop: () => held?.stop(),
      start: () => held?.start(),
    },
  };
}
