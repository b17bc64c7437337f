const KINDS = {
  FunctionCall: "script",
  EvaluateScript: "script",
  RunMicrotasks: "script",
  UpdateLayoutTree: "style",
  Layout: "layout",
  PrePaint: "paint",
  Paint: "paint",
  Layerize: "layers",
  Commit: "layers",
  "IntersectionObserverController::computeIntersections": "intersections",
  MinorGC: "garbage",
  MajorGC: "garbage",
};

export const WORK_KINDS = [...new Set(Object.values(KINDS))];

/** Records Chromium's timeline during `action`, in the format its Performance panel opens. */
export async function recordTrace(browser, page, action) {
  await browser.startTracing(page, { categories: ["devtools.timeline", "v8.execute"] });
  let recording;
  try {
    await action();
  } finally {
    recording = await browser.stopTracing();
  }
  return JSON.parse(recording);
}

/**
 * What the main thread did between two `console.timeStamp` marks: `time` is CPU ms by kind of work, each
 * without the work nested in it; `forced` counts the layouts and style passes that ran inside script.
 */
export function summariseTrace({ traceEvents }, from, to) {
  const [start, end] = [from, to].map((mark) =>
    traceEvents.find((event) => event.name === "TimeStamp" && event.args.data.message === mark),
  );
  const events = traceEvents
    .filter(({ name, ph, pid, tid }) => name in KINDS && ph === "X" && pid === start.pid && tid === start.tid)
    .filter(({ ts, dur }) => ts + dur > start.ts && ts < end.ts)
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);

  const time = Object.fromEntries(WORK_KINDS.map((kind) => [kind, 0]));
  const forced = { layout: 0, style: 0 };
  let enclosing = [];
  for (const { name, ts, dur, tdur = 0 } of events) {
    const kind = KINDS[name];
    enclosing = enclosing.filter((outer) => outer.end > ts);
    time[kind] += tdur / 1000;
    if (enclosing.length > 0) time[enclosing.at(-1).kind] -= tdur / 1000;
    if (kind in forced && enclosing.some((outer) => outer.kind === "script")) forced[kind] += 1;
    enclosing.push({ kind, end: ts + dur });
  }
  return { time, forced };
}
