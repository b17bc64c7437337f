import { isDeepStrictEqual } from "node:util";

/** The browser frees a finished view transition's pseudo-elements over several frames. */
const AGREEING_COUNTS = 4;

/** Runs in the page. */
async function countTimelinesAtRest() {
  const timelines = () => Motion.getNames().flatMap((name) => Motion.getAll(name));
  await site.frame();
  await site.until(
    () =>
      !document.documentElement.matches(":active-view-transition") &&
      !timelines().some((timeline) => timeline.isActive()),
  );
  await site.frame();
  return timelines().length;
}

/**
 * Counts what a leak would add to, once nothing moves and the counts have stopped changing.
 * Nodes and listeners are the browser's own counts, detached ones included.
 */
export async function census(page) {
  const session = await page.context().newCDPSession(page);
  let counts;
  for (let agreeing = 0; agreeing < AGREEING_COUNTS;) {
    const timelines = await page.evaluate(countTimelinesAtRest);
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
    const previous = counts;
    counts = { timelines, listeners, nodes };
    agreeing = isDeepStrictEqual(counts, previous) ? agreeing + 1 : 1;
  }
  await session.detach();
  return counts;
}
