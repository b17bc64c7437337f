/** The most CPU time in ms that one task of the page's main thread took, from the mark `from` to the mark `to`. */
export function longestTask({ traceEvents }, from, to) {
  const [start, end] = [from, to].map((mark) =>
    traceEvents.find((event) => event.name === "TimeStamp" && event.args.data.message === mark),
  );
  return traceEvents
    .filter(({ name, pid, tid }) => name.endsWith("RunTask") && pid === start.pid && tid === start.tid)
    .filter(({ ts }) => ts > start.ts && ts < end.ts)
    .reduce((longest, { tdur = 0 }) => Math.max(longest, tdur / 1000), 0);
}
