/** Counts what a leak would add to. Nodes and listeners are the browser's own counts, detached ones included. */
export async function census(page) {
  const timelines = await page.evaluate(
    () => Motion.getNames().flatMap((name) => Motion.getAll(name)).length,
  );
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { nodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
  await session.detach();
  return { timelines, listeners, nodes };
}
