import type { Scope } from "../context/Scope";

/** Later than this, the visitor may have scrolled, and must not be pulled back. */
const LATEST_MS = 5000;

let wanted: { top: number; href: string } | undefined | null;

/** Storage can be switched off, in which case the browser's own guess stands. */
function withStorage<Result>(use: (storage: Storage, key: string) => Result): Result | undefined {
  try {
    return use(sessionStorage, `cuelight:scroll:${location.href}`);
  } catch {
    return undefined;
  }
}

/** The browser restores the scroll position before pins have made their room, so it lands short. */
export function rememberScroll(scope: Scope, hasPins: () => boolean): void {
  scope.listen(window, "pagehide", () => {
    if (hasPins()) withStorage((storage, key) => storage.setItem(key, String(scrollY)));
  });
}

/** After a reload or Back, goes to where the visitor was, once the page is long enough. */
export function recallScroll(): void {
  if (wanted === undefined) {
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    const top = withStorage((storage, key) => {
      const saved = storage.getItem(key);
      storage.removeItem(key);
      return saved;
    });
    const returned = visit && visit.type !== "navigate" && history.scrollRestoration === "auto";
    wanted = top && returned ? { top: +top, href: visit.name } : null;
  }
  if (!wanted || wanted.href !== location.href || performance.now() > LATEST_MS) return;
  scrollTo({ top: wanted.top, behavior: "instant" });
  // More pins may follow while the page loads.
  if (Math.abs(scrollY - wanted.top) < 1 && document.readyState === "complete") wanted = null;
}
