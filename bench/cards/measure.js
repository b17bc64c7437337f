import { number, reasonOf } from "../lib/format.js";
import { median } from "../lib/median.js";
import { TimeLimitError } from "../lib/withPage.js";
import { countForced } from "./countForced.js";
import { listJobs } from "./listJobs.js";
import { LARGE_SIZE, LIBRARIES, MAIN_SIZE, SCENARIOS } from "./scenarios.js";
import { timeRun } from "./timeRun.js";

const RUNS = 3;
/** Tracing slows a run, and Cuelight is never skipped for being slow; both get this many time limits. */
const PATIENCE = 5;

const isOurs = (job) => LIBRARIES[job.library].role === "ours";
const limitOf = (job, limit) => (isOurs(job) ? limit * PATIENCE : limit);

/** Unless told otherwise, only what a target rests on is repeated, which keeps a full run to a few minutes. */
function defaultRuns({ size, library, behaviour }) {
  const showsGrowth = size === LARGE_SIZE && library === "cuelight" && behaviour !== "load";
  return size === MAIN_SIZE || showsGrowth ? RUNS : 1;
}

/** Every step in order: round by round, each starting with another job so that none always follows the same. */
function schedule(jobs, runs) {
  const runsOf = (job) => runs ?? defaultRuns(job);
  const rounds = Math.max(...jobs.map(runsOf));
  return [...new Set(jobs.map((job) => job.size))].flatMap((size) => {
    const ofSize = jobs.filter((job) => job.size === size);
    const timed = Array.from({ length: rounds }, (_, round) => {
      const due = ofSize.filter((job) => round < runsOf(job));
      const first = Math.floor((round * due.length) / rounds);
      return [...due.slice(first), ...due.slice(0, first)];
    }).flat();
    const traced = ofSize.filter((job) => isOurs(job) || size === MAIN_SIZE);
    return [
      ...timed.map((job) => ({ job, isTimed: true })),
      ...traced.map((job) => ({ job, isTimed: false })),
    ];
  });
}

/** Whether a peer would pass the limit even if its set-up grew no faster than the page. */
function isHopeless(job, outcomes, limit) {
  return [...outcomes].some(([smaller, { status, samples }]) => {
    if (smaller.library !== job.library || smaller.setup !== job.setup || smaller.size >= job.size)
      return false;
    if (status === "skipped") return true;
    return (
      status === "ok" && (median(samples.map(({ setup }) => setup)) * job.size) / smaller.size > limit * 1000
    );
  });
}

function summarise({ status, reason, samples, counts }) {
  if (status !== "ok") return { status, reason };
  const valuesOf = (figure) => samples.map((sample) => Number(sample[figure].toFixed(3)));
  const figures = Object.keys(samples[0]);
  return {
    status,
    runs: samples.length,
    ...Object.fromEntries(figures.map((figure) => [figure, median(valuesOf(figure))])),
    ...counts,
    samples: Object.fromEntries(figures.map((figure) => [figure, valuesOf(figure)])),
  };
}

/** Runs the chosen jobs. Gives a cell for each scenario, library and size, with medians or why there are none. */
export async function measure({ browser, options, log }) {
  const jobs = listJobs(options);
  const outcomes = new Map(jobs.map((job) => [job, { status: "ok", samples: [] }]));

  async function perform({ job, isTimed }, outcome) {
    if (!isTimed) {
      outcome.counts = await countForced(browser, job, options.limit * PATIENCE);
      return `forced layouts: ${number(outcome.counts.forcedLayouts)}`;
    }
    if (!isOurs(job) && isHopeless(job, outcomes, options.limit)) {
      throw new TimeLimitError(`would take over ${options.limit} s`);
    }
    const sample = await timeRun(browser, job, limitOf(job, options.limit));
    outcome.samples.push(sample);
    return `${number(sample.setup)} / ${number(sample.total)} ms`;
  }

  const steps = schedule(jobs, options.runs);
  for (const [index, step] of steps.entries()) {
    const { job } = step;
    const outcome = outcomes.get(job);
    if (outcome.status !== "ok") continue;
    const news = await perform(step, outcome).catch((error) => {
      const isSlowPeer = error instanceof TimeLimitError && !isOurs(job);
      // One stalled run must not take a peer that has figures out of the comparison.
      if (isSlowPeer && outcome.samples.length > 0) return `run dropped: ${reasonOf(error)}`;
      outcome.status = isSlowPeer ? "skipped" : "failed";
      outcome.reason = reasonOf(error);
      return `${outcome.status}: ${outcome.reason}`;
    });
    log(
      `${index + 1}/${steps.length} ${job.scenarios.join("+")}, ${job.library}, ${number(job.size)}: ${news}`,
    );
  }

  const cells = jobs.flatMap((job) =>
    job.scenarios.map((scenario) => ({
      scenario,
      library: job.library,
      size: job.size,
      ...summarise(outcomes.get(job)),
    })),
  );
  const rank = (names, key) => (a, b) =>
    Object.keys(names).indexOf(a[key]) - Object.keys(names).indexOf(b[key]);
  cells.sort(rank(LIBRARIES, "library")).sort(rank(SCENARIOS, "scenario"));
  return { limit: options.limit, cells };
}
