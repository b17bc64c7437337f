export class TimeLimitError extends Error {}

/**
 * Runs `use` on a page in a process of its own, so that no run inherits another's compiled code or garbage.
 * Rejects on an uncaught error in the page, and with a TimeLimitError after `limit` seconds.
 *
 * `between(a, b)` looks at two `console.timeStamp` marks of the page. It gives the main thread's `cpu` and
 * `script` time between them in ms, and their `start` and `end` on the clock of profiles, in µs.
 */
export async function withPage(browser, { limit, ...contextOptions }, use) {
  const context = await browser.newContext(contextOptions);
  let timer;
  try {
    const page = await context.newPage();
    const cdp = await context.newCDPSession(page);
    const marks = new Map();
    cdp.on("Performance.metrics", ({ title, metrics }) => {
      marks.set(title, Object.fromEntries(metrics.map(({ name, value }) => [name, value])));
    });
    await cdp.send("Performance.enable", { timeDomain: "threadTicks" });

    async function between(from, to) {
      // Marks travel apart from the page's replies; a round trip on their channel brings in the last of them.
      await cdp.send("Performance.getMetrics");
      const spent = (counter) => (marks.get(to)[counter] - marks.get(from)[counter]) * 1000;
      const [start, end] = [from, to].map((mark) => marks.get(mark).Timestamp * 1e6);
      return { cpu: spent("ThreadTime"), script: spent("ScriptDuration"), start, end };
    }

    async function heapSize() {
      await cdp.send("HeapProfiler.collectGarbage");
      return (await cdp.send("Runtime.getHeapUsage")).usedSize;
    }

    const interruption = new Promise((_, reject) => {
      page.on("pageerror", reject);
      timer = setTimeout(() => reject(new TimeLimitError(`over ${limit} s`)), limit * 1000);
    });
    return await Promise.race([use({ page, cdp, between, heapSize }), interruption]);
  } finally {
    clearTimeout(timer);
    await context.close();
  }
}
