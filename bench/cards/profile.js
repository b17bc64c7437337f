import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { number, reasonOf, table } from "../lib/format.js";
import { BENCH } from "../lib/paths.js";
import { selfTimes } from "../lib/selfTimes.js";
import { recordTrace, summariseTrace, WORK_KINDS } from "../lib/trace.js";
import { listJobs } from "./listJobs.js";
import { MAIN_SIZE } from "./scenarios.js";
import { withCardsPage } from "./withCardsPage.js";

const FOLDER = path.join(BENCH, "profiles");
const LIMIT = 120;
const SAMPLING_MICROSECONDS = 200;
const PHASES = [
  ["Set-up", "start", "ready"],
  ["After set-up", "ready", "end"],
];

function traceWork(browser, job) {
  return withCardsPage(browser, job, LIMIT, async ({ page, step, between }) => {
    const trace = await recordTrace(browser, page, () => step("run"));
    await step("check");
    const rows = [];
    for (const [phase, from, to] of PHASES) {
      const { time, forced } = summariseTrace(trace, from, to);
      const { cpu } = await between(from, to);
      const times = Object.values(time);
      const other = times.reduce((rest, ms) => rest - ms, cpu);
      const counts = [forced.layout, forced.style].map((count) => number(count));
      rows.push([phase, ...[cpu, ...times, other].map((ms) => number(ms, 1)), ...counts]);
    }
    const header = ["CPU ms", "all", ...WORK_KINDS, "other", "forced layouts", "forced styles"];
    return { trace, split: table(header, rows) };
  });
}

function sampleScript(browser, job) {
  return withCardsPage(browser, job, LIMIT, async ({ cdp, step, between, script }) => {
    await cdp.send("Profiler.enable");
    await cdp.send("Profiler.setSamplingInterval", { interval: SAMPLING_MICROSECONDS });
    await cdp.send("Profiler.start");
    await step("run");
    const { profile } = await cdp.send("Profiler.stop");
    const top = (title, times, count) =>
      table(
        [title, "self ms"],
        times.slice(0, count).map(([name, ms]) => [name, number(ms, 1)]),
      );
    const tables = [];
    for (const [phase, from, to] of PHASES) {
      const { byFunction, byFile } = selfTimes(profile, script, await between(from, to));
      tables.push(
        top(`${phase}, by function (@ line of the bundle)`, byFunction, 15),
        top(`${phase}, by file`, byFile, 6),
      );
    }
    return { profile, script, tables };
  });
}

/** Traces and profiles each chosen job, in a run each so that neither tool disturbs the other. */
export async function profile({ browser, options }) {
  await mkdir(FOLDER, { recursive: true });
  for (const job of listJobs({
    ...options,
    library: options.library ?? ["cuelight"],
    size: options.size ?? [MAIN_SIZE],
  })) {
    const name = `${job.scenarios[0]}-${job.library}-${job.size}`;
    console.log(`\n## ${name}\n`);
    try {
      const { trace, split } = await traceWork(browser, job);
      const { profile, script, tables } = await sampleScript(browser, job);
      const file = path.join(FOLDER, name);
      await writeFile(`${file}.trace.json`, JSON.stringify(trace));
      await writeFile(`${file}.cpuprofile`, JSON.stringify(profile));
      await writeFile(`${file}.bundle.txt`, script);
      console.log(
        [split, ...tables, `Wrote ${path.relative("", file)}.{cpuprofile,trace.json,bundle.txt}`].join(
          "\n\n",
        ),
      );
    } catch (error) {
      console.log(`failed: ${reasonOf(error)}`);
      process.exitCode = 1;
    }
  }
}
