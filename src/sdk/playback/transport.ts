import { schedule, START } from "../batch";
import { startFrames, stopFrames } from "../clock";
import { groupBy } from "../groupBy";
import { staggerOffsets } from "./clips";
import type { Playback } from "./Playback";

const moving = new Set<Playback>();
const starting = new Set<Playback>();

function advanceAll(elapsed: number): void {
  for (const playback of moving) playback.advance(elapsed);
}

/** Puts a playback on the clock, or takes it off. */
export function setMoving(playback: Playback, moves: boolean): void {
  if (moves) moving.add(playback);
  else moving.delete(playback);
  if (moving.size) startFrames(advanceAll);
  else stopFrames(advanceAll);
}

/** Playbacks that start in one batch are spaced by their timeline's stagger, in the order of their targets. */
export function requestStart(playback: Playback): void {
  starting.add(playback);
  schedule(START, startAll);
}

function startAll(): void {
  const due = [...starting].filter(({ running, time, disposed }) => running && !time && !disposed);
  starting.clear();
  for (const playback of due) playback.takeLead();
  // A timeline that was mounted in parts has a stage for each, all of one rank.
  for (const group of groupBy(due, ({ stage }) => stage.rank).values()) {
    const { stage } = group[0]!;
    group.sort((a, b) => a.members[0]!.index - b.members[0]!.index);
    const offsets = staggerOffsets(
      stage.stagger,
      group.map((playback) => playback.members[0]!.target),
    );
    group.forEach((playback, index) => (playback.wait = stage.delay + offsets[index]!));
  }
}
