import type Lenis from "lenis";
import type { LenisOptions, ScrollToOptions } from "lenis";
import { currentOwner } from "../context/owner";
import { Scope } from "../context/Scope";
import { object } from "../sdk/config/check";
import { isServer } from "../sdk/isServer";
import type { Service } from "../sdk/MotionApi";
import { warn } from "../sdk/MotionError";
import { startLenis } from "./startLenis";

/** Lenis's own options. Cuelight drives its frames, so there is no `autoRaf`. */
export type SmoothScrollOptions = Omit<LenisOptions, "autoRaf">;

/** The page's smooth scroll. Calls made before `ready` are queued. */
export interface SmoothScroll {
  /** Resolves once Lenis has loaded and started, or has failed to, in which case scrolling stays native. */
  readonly ready: Promise<void>;
  /** The Lenis instance, between `ready` and `destroy`. */
  readonly lenis: Lenis | undefined;
  /** Glides to a position in px, a selector or an element. */
  scrollTo(target: number | string | Element | null, options?: ScrollToOptions): void;
  /** Stops the wheel and touch from scrolling the page. */
  stop(): void;
  start(): void;
  /** Goes back to native scrolling. */
  destroy(): void;
}

let running: { handle: SmoothScroll; owners: number } | undefined;

function create(options: SmoothScrollOptions): SmoothScroll {
  const scope = new Scope();
  let lenis: Lenis | undefined;
  const load = async (): Promise<void> => {
    const { default: Base } = await import("lenis");
    if (!scope.disposed) lenis = startLenis(Base, options, scope);
  };
  const ready = isServer()
    ? Promise.resolve()
    : load().catch((error) => warn(undefined, `Lenis did not start: ${error}`));
  const whenReady = (act: (instance: Lenis) => void): void => {
    if (lenis) act(lenis);
    else void ready.then(() => lenis && act(lenis));
  };
  scope.add(() => (running = lenis = undefined));
  return {
    ready,
    get lenis() {
      return lenis;
    },
    scrollTo: (target, how) =>
      whenReady((instance) =>
        target === null
          ? warn(undefined, "`scrollTo` got no target.")
          : instance.scrollTo(target as HTMLElement, how),
      ),
    stop: () => whenReady((instance) => instance.stop()),
    start: () => whenReady((instance) => instance.start()),
    destroy: () => scope.dispose(),
  };
}

function start(options: SmoothScrollOptions = {}): SmoothScroll {
  if (isServer()) return create(options);
  object(options, "options");
  const shared = (running ??= { handle: create({ ...options }), owners: 0 });
  // A call outside any context never lets go, so only `destroy` ends it.
  shared.owners++;
  currentOwner()?.scope.add(() => --shared.owners || shared.handle.destroy());
  return shared.handle;
}

export interface SmoothScrollStatics {
  /** Starts the page's one Lenis, or gives the one that is running. */
  smoothScroll(options?: SmoothScrollOptions): SmoothScroll;
}

/** Adds `Motion.smoothScroll`. */
export const smoothScroll: Service<"smoothScroll", SmoothScrollStatics> = {
  kind: "service",
  name: "smoothScroll",
  install: () => ({ smoothScroll: start }),
};
