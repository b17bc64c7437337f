import { Motion, type SmoothScroll, type SmoothScrollOptions } from "cuelight";
import { bind, type Binding } from "./bind";

/** The page's smooth scroll. While no component keeps it on, calls do nothing. */
export type SmoothScrollControls = Omit<SmoothScroll, "destroy">;

export interface SmoothScrollBinding extends Binding<SmoothScrollOptions | undefined> {
  controls: SmoothScrollControls;
}

/** The options of each component that wants smooth scroll, oldest first. */
const wishes = new Map<object, SmoothScrollOptions>();
let running: SmoothScroll | undefined;

function start(options: SmoothScrollOptions): () => void {
  running = Motion.smoothScroll(options);
  return () => (running = undefined);
}

// Lenis takes its options as it starts, so the old one has to go first.
const page = /* @__PURE__ */ bind(start, true);

/** Frameworks mount children first, so one that only wants the controls must not settle the options. */
function grantWishes(): void {
  if (!wishes.size) page.revert();
  else page.update([...wishes.values()].find((options) => Object.keys(options).length) ?? {});
}

/** Until Lenis has loaded, a parent that mounts in the same render may yet replace it. */
const settled = async (): Promise<void> => {
  await Promise.resolve();
  await running?.ready;
};

function whenReady(act: () => void): void {
  if (running?.lenis) act();
  else void settled().then(act);
}

/** Keeps the page's smooth scroll on, with the options of the first component that gave any. */
export function bindSmoothScroll(): SmoothScrollBinding {
  const binding: SmoothScrollBinding = {
    update(options = {}) {
      wishes.set(binding, options);
      grantWishes();
    },
    revert() {
      if (wishes.delete(binding)) grantWishes();
    },
    controls: {
      get ready() {
        return settled();
      },
      get lenis() {
        return running?.lenis;
      },
      scrollTo: (target, options) => whenReady(() => running?.scrollTo(target, options)),
      stop: () => whenReady(() => running?.stop()),
      start: () => whenReady(() => running?.start()),
    },
  };
  return binding;
}
