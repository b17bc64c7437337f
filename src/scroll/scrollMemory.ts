import type { Scope } from "../context/Scope";

// Browsers and routers restore the scroll position before pins have made their room, so they land short,
// or scroll anchoring then adds the room on top. This puts the visitor back where they were.

/** Later than this after a reload, the visitor may have scrolled, and must not be pulled back. */
const LATEST_MS = 5000;

/** Where the visitor was when a route's pins were taken away, by URL. */
const routes = new Map<string, number>();
/** Where they were before this document was loaded anew; `null` if that is of no use. */
let beforeLoad: { top: number; href: string } | undefined | null;

/** Storage can be switched off, in which case the browser's own guess stands. */
function withStorage<Result>(use: (storage: Storage, key: string) => Result): Result | undefined {
  try {
    return use(sessionStorage, `cuelight:scroll:${location.href}`);
  } catch {
    return undefined;
  }
}

export function rememberOnLeaving(scope: Scope, hasPins: () => boolean): void {
  scope.listen(window, "pagehide", () => {
    if (hasPins()) withStorage((storage, key) => storage.setItem(key, String(scrollY)));
  });
}

/** Room that has gone since the last flush. Scroll anchoring may have moved the page up by as much. */
let roomJustTaken = 0;

export function rememberRoute(href: string, top: number, room: number): void {
  routes.set(href, top);
  roomJustTaken += room;
  // The flush is a microtask too, and comes between these two.
  queueMicrotask(() => queueMicrotask(() => (roomJustTaken = 0)));
}

function positionBeforeLoad(): number | undefined {
  if (beforeLoad === undefined) {
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    const top = withStorage((storage, key) => {
      const saved = storage.getItem(key);
      storage.removeItem(key);
      return saved;
    });
    const returned = visit && visit.type !== "navigate";
    beforeLoad = top && returned ? { top: +top, href: visit.name } : null;
  }
  return beforeLoad?.href === location.href && performance.now() < LATEST_MS ? beforeLoad.top : undefined;
}

/** If the page is at the URL's `#target`, or gliding there after loading, a function that aims at it again. */
function followTarget(max: number): (() => void) | undefined {
  const target = document.querySelector(":target");
  if (!target) return;
  const { scrollBehavior, scrollPaddingTop } = getComputedStyle(document.documentElement);
  const inset = parseFloat(getComputedStyle(target).scrollMarginTop) + (parseFloat(scrollPaddingTop) || 0);
  const remaining = Math.min(target.getBoundingClientRect().top - inset, max - scrollY);
  if (Math.abs(remaining) < 2) return () => target.scrollIntoView({ behavior: "instant" });
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const isArriving =
    visit?.type === "navigate" && visit.name === location.href && performance.now() < LATEST_MS;
  if (isArriving && remaining > 0 && scrollBehavior === "smooth") return () => target.scrollIntoView();
}

/** Call before pins make their room, and call the result if they did. */
export function prepareRecall(): () => void {
  const left = routes.get(location.href);
  const loaded = positionBeforeLoad();
  const max = document.documentElement.scrollHeight - innerHeight;
  // Only if someone has tried to go back there: a router that prefers the top is left alone.
  const slack = scrollY ? roomJustTaken : 0;
  const tried = [left, loaded].find(
    (top) => top !== undefined && scrollY <= top + 1 && scrollY >= Math.min(top - slack, max) - 1,
  );
  const aimAgain = followTarget(max);
  return () => {
    const top = tried ?? (history.scrollRestoration === "auto" ? loaded : undefined);
    routes.delete(location.href);
    if (top === undefined) return aimAgain?.();
    scrollTo({ top, behavior: "instant" });
    // More pins may follow while the page loads.
    if (Math.abs(scrollY - top) < 1 && document.readyState === "complete") beforeLoad = null;
  };
}
