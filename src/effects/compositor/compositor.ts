import { scrollTimeline } from "../../scroll/scrollTimeline";
import { PAINT, schedule } from "../../sdk/batch";
import type { Service } from "../../sdk/MotionApi";
import type { Playback } from "../../sdk/playback/Playback";
import { renderers, type Renderer } from "../../sdk/playback/Renderer";
import { paper } from "../../sdk/playback/Stage";
import { transformCache } from "../../sdk/render/slots";
import { lifters } from "../../sdk/render/transforms";
import { planStretches, playsOf, type Stretch } from "./planStretches";
import { sampleKeyframes } from "./sampleKeyframes";

/** A playback's time as Web Animations. Whenever it stands still, its own tweens show it again. */
interface Run {
  animations: Animation[];
  following: boolean;
  /** Seconds of delay that the animations wait out. */
  wait: number;
  plans?: Map<string, Stretch[]>[];
}

const runs = new Map<Playback, Run>();

const isShared = ({ tracks }: Playback): boolean => tracks.some((track) => track.neighbours()[0]);

function stop(playback: Playback): void {
  const run = runs.get(playback);
  if (!run) return;
  runs.delete(playback);
  playback.offloaded = false;
  for (const animation of run.animations) animation.cancel();
  for (const track of playback.tracks) track.ledger?.paint(false);
  playback.show(true);
}

function update(playback: Playback, following = false): void {
  const { running, disposed, progress, score } = playback;
  const moves = following ? progress % 1 > 0 && "ScrollTimeline" in window : running;
  // A Web Animation can only repeat as a whole.
  const canRun = score.end < Infinity || !(score.parts[1] || score.parts[0]!.start);
  const isDue = moves && !disposed && !paper.printing && canRun;
  if (isDue && following && runs.get(playback)?.following && !isShared(playback)) return;
  stop(playback);
  if (!isDue || isShared(playback) || !CSS.supports("animation-timing-function", "linear(0, 1)")) return;
  const plans = playback.tracks.map(planStretches);
  if (!plans[0] || !plans.every((plan) => !!plan)) return;
  runs.set(playback, { animations: [], following, wait: 0, plans });
  playback.offloaded = true;
  playback.show(true);
  // A round later, so that the tracks have been built.
  schedule(PAINT, afterNextPaint);
}

const afterNextPaint = (): void => schedule(PAINT, launchAll);

function launchAll(): void {
  for (const [playback, run] of runs) {
    if (!run.plans) continue;
    const { tracks } = playback;
    // GSAP works a depth in the origin into x, y and z, along a curve.
    const isReady = tracks.every((track) => track.built && !transformCache(track.target).zOrigin);
    if (isReady && !isShared(playback)) launch(playback, run);
    else stop(playback);
  }
}

function launch(playback: Playback, run: Run): void {
  const { score, tracks, time, wait, range } = playback;
  const [part] = score.parts;
  const loops = score.end === Infinity && !run.following;
  const length = loops ? part!.period * playsOf(part!) : score.span;
  const timing = run.following
    ? scrollTimeline(range!)
    : { duration: length * 1000, delay: wait * 1000, iterations: loops ? Infinity : 1 };
  run.wait = wait;
  run.animations = tracks.flatMap((track, index) =>
    // One a property: a clip-path that the browser cannot composite must not hold the others back.
    [...run.plans![index]!].map(([property, stretches]) => {
      const keyframes = sampleKeyframes(track, property, stretches, length);
      const animation = (track.target as Element).animate(keyframes, { ...timing, fill: "both" });
      if (!run.following) Object.assign(animation, { currentTime: time * 1000, playbackRate: playback.rate });
      return animation;
    }),
  );
  run.plans = undefined;
}

function timeOf(playback: Playback): number | undefined {
  const run = runs.get(playback);
  const current = run?.animations[0]?.currentTime;
  // Another timeline has come to one of its elements, or the app has cancelled the animations.
  if (typeof current !== "number" || isShared(playback)) return void stop(playback);
  const { score, rate } = playback;
  if (run!.animations[0]!.playbackRate !== rate)
    for (const animation of run!.animations) animation.playbackRate = rate;
  const time = current / 1000 - run!.wait;
  playback.wait = Math.max(-time, 0);
  return time > score.end - 1e-4 ? score.end : time;
}

/** Positions are measured without our animations. */
function lift(): () => void {
  const effects = [...runs.values()].flatMap((run) =>
    run.animations.map(({ effect }) => effect as KeyframeEffect),
  );
  const targets = effects.map((effect) => effect.target);
  for (const effect of effects) effect.target = null;
  return () => effects.forEach((effect, index) => (effect.target = targets[index]!));
}

/** Makes `renderer: "compositor"` available. */
export const compositor: Service<"compositor"> = {
  kind: "service",
  name: "compositor",
  install() {
    renderers.compositor = { update, timeOf } satisfies Renderer;
    lifters.add(lift);
  },
};
