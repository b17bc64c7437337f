/** For each line of a bundle, the file it came from: esbuild heads each file's code with its path. */
function filesByLine(script) {
  let file = "";
  return script.split("\n").map((line) => {
    file = /^ {2}\/\/ (?:\S*node_modules\/)?(\S+\.[cm]?[jt]s)$/.exec(line)?.[1] ?? file;
    return file;
  });
}

const largestFirst = (times) => [...times].sort((a, b) => b[1] - a[1]);

/** Self time in ms within a span of a CPU profile of `script`, as `[name, ms]` by function and by file. */
export function selfTimes(profile, script, { start, end }) {
  const files = filesByLine(script);
  const frames = new Map(profile.nodes.map((node) => [node.id, node.callFrame]));
  const byFunction = new Map();
  const byFile = new Map();
  const add = (times, key, ms) => times.set(key, (times.get(key) ?? 0) + ms);

  let now = profile.startTime;
  profile.samples.forEach((id, index) => {
    now += profile.timeDeltas[index];
    const { functionName, url, lineNumber } = frames.get(id);
    // "(program)" is the browser's own work, which a trace tells apart better.
    if (now < start || now > end || functionName === "(idle)" || functionName === "(program)") return;
    const ms = (profile.timeDeltas[index + 1] ?? 0) / 1000;
    const isBundled = url === "bundle.js";
    const file = isBundled ? files[lineNumber] : "(browser)";
    add(byFunction, `${functionName || "(anonymous)"} ${file}${isBundled ? ` @${lineNumber + 1}` : ""}`, ms);
    add(byFile, file, ms);
  });
  return { byFunction: largestFirst(byFunction), byFile: largestFirst(byFile) };
}
