import { attempt } from "../../context/attempt";
import { NOTIFY, schedule } from "../batch";
import type { Playback } from "./Playback";
import { iterationAt, localTime } from "./score";

const moved = new Set<Playback>();

/** Has the callbacks run, after the paint, for the way the playhead has come since they last did. */
export function requestNotice(playback: Playback): void {
  moved.add(playback);
  schedule(NOTIFY, notifyAll);
  schedule(NOTIFY, playback.stage.onChange);
}

function notifyAll(): void {
  const playbacks = [...moved];
  moved.clear();
  playbacks.forEach(notify);
}

function notify(playback: Playback): void {
  const { time, heard, updated, score } = playback;
  playback.heard = playback.updated = time;
  if (!score.hasCallbacks) return;
  const events: [at: number, callback?: () => void][] = [];
  const forward = time > heard;
  const crossed = (moment: number): boolean => heard < moment !== time < moment;
  const left = (moment: number): boolean => heard <= moment !== time <= moment;

  for (const part of score.parts) {
    if (part.isEmpty) continue;
    const { onStart, onUpdate, onRepeat, onComplete, onReverseComplete } = part.step.config;
    const { start, end } = part;
    const local = localTime(part, time);
    const within = Math.min(Math.max(time, start), end);
    if (forward && left(start)) events.push([start, onStart]);
    if (onUpdate && within !== Math.min(Math.max(updated, start), end)) {
      events.push([within, () => onUpdate(local < 0 ? 0 : part.cycle ? local / part.cycle : 1)]);
    }
    const rounds = [time, heard].map((moment) => iterationAt(part, moment));
    if (rounds[0] !== rounds[1])
      events.push([start + Math.max(...rounds) * part.period * part.stretch, onRepeat]);
    if (forward && crossed(end)) events.push([end, onComplete]);
    if (!forward && left(start)) events.push([start, onReverseComplete]);
  }
  for (const event of score.calls) if (event[0] ? crossed(event[0]) : left(0)) events.push(event);

  events.sort(([a], [b]) => (forward ? a - b : b - a));
  // A callback may kill the timeline.
  for (const [, callback] of events) if (callback && !playback.disposed) attempt(callback);
}
