import { isAnyLeaving } from "./afterRemoval";

/** After this the visitor may be reading, and must not be pulled away. */
const LONGEST_WAIT_MS = 2000;

interface Route {
  path: string;
  hash: string;
}

interface Position {
  left: number;
  top: number;
}

const SCROLLING = ["wheel", "touchmove", "keydown"];

let navigations = 0;

async function until(isMet: () => unknown): Promise<void> {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  while (!isMet() && performance.now() < deadline) await new Promise(requestAnimationFrame);
}

const canReach = ({ top }: Position): boolean =>
  document.documentElement.scrollHeight - innerHeight >= top - 1;

/**
 * Vue Router's `scrollBehavior`: the saved position on Back, else the hash's element, else the top of a new page.
 * It waits for the old page's transition, and for pins and fetched content to make the new one long enough.
 */
export async function scrollBehavior(
  to: Route,
  from: Route & { matched: readonly unknown[] },
  saved: Position | null,
): Promise<Position | false> {
  const navigation = ++navigations;
  const id = to.hash.slice(1);
  // A first load keeps the browser's position, and a new query keeps the visitor's.
  if (!saved && !id && (!from.matched.length || to.path === from.path)) return false;

  await until(() => !isAnyLeaving());
  const visitor = new AbortController();
  const { signal } = visitor;
  for (const type of SCROLLING) addEventListener(type, () => visitor.abort(), { signal, passive: true });
  await until(() => signal.aborted || (saved ? canReach(saved) : !id || document.getElementById(id)));
  const isOvertaken = signal.aborted || navigation !== navigations;
  visitor.abort();
  if (isOvertaken) return false;

  const anchor = saved || !id ? null : document.getElementById(id);
  anchor?.scrollIntoView();
  return anchor ? false : (saved ?? { left: 0, top: 0 });
}
