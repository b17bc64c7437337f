import { attempt } from "../context/attempt";
import { withOwner } from "../context/owner";

/** The order of work in a flush. All pending timelines pass a phase before any enters the next. */
export const MOUNT = 0;
export const MEASURE = 1;
export const START = 2;
export const PAINT = 3;
export const NOTIFY = 4;

type Job = () => void;

const phases: Set<Job>[] = [new Set(), new Set(), new Set(), new Set(), new Set()];
let requested = false;
let working = false;
let flushing = false;

/** Has `job` run once before the next paint, however often it is scheduled. */
export function schedule(phase: number, job: Job): void {
  phases[phase]!.add(job);
  if (requested || flushing) return;
  requested = true;
  queueMicrotask(() => {
    requested = false;
    flush();
  });
}

function run(jobs: Set<Job>): void {
  const due = [...jobs];
  jobs.clear();
  // What the batch does is nobody's, even if a control call inside a context set it off.
  withOwner(undefined, () => due.forEach(attempt));
}

function work(from: number): void {
  if (working) return;
  working = true;
  // A job may schedule one for an earlier phase, which then comes first.
  for (let phase = from; phase < NOTIFY;) {
    if (!phases[phase]!.size) phase++;
    else {
      run(phases[phase]!);
      phase = from;
    }
  }
  working = false;
}

/** Brings the page up to date, without setting up the timelines that are pending. */
export function repaint(): void {
  work(PAINT);
}

/**
 * Does all pending work now. Users' callbacks run last, and those they set off wait for the next flush,
 * so two callbacks that restart each other cannot hang the page.
 */
export function flush(): void {
  if (flushing || working) return work(MOUNT);
  flushing = true;
  work(MOUNT);
  run(phases[NOTIFY]!);
  work(MOUNT);
  flushing = false;
  if (phases[NOTIFY]!.size) requestAnimationFrame(flush);
}
