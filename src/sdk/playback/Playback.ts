import { attempt } from "../../context/attempt";
import { PAINT, schedule } from "../batch";
import type { ScrollRange } from "../defineTrigger";
import { EXITS } from "../render/compileRecipe";
import { releaseTrack, requestPaint } from "../render/painter";
import { DONE, MOVING, Track, WAITING } from "../render/Track";
import { arrangeClips, clipsByTarget, type Clip, type Member } from "./clips";
import { requestNotice } from "./notify";
import { localTime, withoutPastRounds, type Score } from "./score";
import { paper, type Stage } from "./Stage";
import { requestStart, setMoving } from "./transport";

let actions = 0;

export const nextRank = (): number => ++actions;

/** One playhead, and the targets that follow it. It exists, and can be moved, without any tween. */
export class Playback {
  time = 0;
  direction = 1;
  running = false;
  disposed = false;
  /** Seconds left before it starts. */
  wait = 0;
  /** Rises with every action, so that the playback that acted last shows. */
  rank: number;
  /** The times that the last callbacks, and the last `onUpdate`, were for. */
  heard = 0;
  updated = 0;
  tracks: Track[] = [];
  /** The stage's renderer is showing it, so its tracks stay built and are not painted. */
  offloaded = false;
  /** The scrolling that sets its progress directly. */
  range?: ScrollRange;
  #score?: Score;
  #haste = 1;
  #draw?: () => void;
  #glide?: { from: number; to: number; seconds: number; elapsed: number };

  constructor(
    readonly stage: Stage,
    readonly members: Member[],
  ) {
    this.rank = stage.rank;
    // With no start to show, it leaves the page alone until it is moved.
    if (members.some(({ step, effects }) => step.recipe.posed || effects)) this.layOut();
  }

  get score(): Score {
    return this.#score ?? this.layOut();
  }

  /** Works out clips and times; anew when the screen or an effect's pieces have changed. */
  layOut(): Score {
    const { stage, members, time } = this;
    this.#release();
    const { clips, cycles } = arrangeClips(members, stage.still);
    const score = stage.scoreFor(cycles);
    if (time) this.time = this.heard = this.updated = (time / this.#score!.span) * score.span;
    this.#score = score;
    this.tracks = clipsByTarget(clips, score).map((own) => new Track(this, own[0]!.target, own));
    const drawn = clips.filter((clip) => clip.effects?.some((effect) => effect.render));
    this.#draw = drawn[0] && this.#drawEffects.bind(this, drawn);
    this.show();
    stage.renderer?.update(this);
    return score;
  }

  get progress(): number {
    const { time } = this;
    return time && (time % this.score.span || this.score.span) / this.score.span;
  }

  /** Seconds of the timeline a second; negative when reversed. */
  get rate(): number {
    return this.stage.speed * this.#haste * this.direction;
  }

  get finished(): boolean {
    return this.time > 0 && this.time >= this.score.end;
  }

  /** The time on display. Paper shows what scrolling would have revealed, and the rest at rest (-1). */
  get #shown(): number {
    const { resting, reveals, scrubbed, entrance } = this.stage;
    if (paper.printing && reveals) {
      const hasYetToLeave = !this.time && this.score.parts.every(({ step }) => step.recipe.intent === EXITS);
      return entrance || !(scrubbed || hasYetToLeave) ? this.score.span : -1;
    }
    return resting && !this.time ? -1 : this.time;
  }

  /** From 0 to 1, and negative before the clip starts. */
  progressOf({ step, offset, length }: Clip): number {
    const local = localTime(this.score.parts[step.order]!, this.#shown);
    return local < offset ? -1 : local >= offset + length ? 1 : (local - offset) / length;
  }

  #phaseOf(track: Track): number {
    const time = this.#shown;
    if (time < 0 || this.disposed) return -1;
    if (this.offloaded) return MOVING;
    let waiting = true;
    let done = true;
    for (const clip of track.clips) {
      const { times, start, end } = this.score.parts[clip.step.order]!;
      const progress = this.progressOf(clip);
      waiting &&= times ? time <= start : progress < 0;
      done &&= times ? time >= end : progress === 1;
    }
    return waiting ? WAITING : done ? DONE : MOVING;
  }

  /** Has the page show the current time. `all` includes tracks that have not moved. */
  show(all?: boolean): void {
    if (this.offloaded && paper.printing) this.stage.renderer!.update(this);
    for (const track of this.offloaded && !all ? [] : this.tracks) {
      const phase = this.#phaseOf(track);
      const isDue = all || phase === MOVING || phase !== track.phase;
      track.phase = phase;
      if (isDue) requestPaint(track);
    }
    if (this.#draw) schedule(PAINT, this.#draw);
  }

  #drawEffects(clips: Clip[]): void {
    for (const clip of this.disposed ? [] : clips) {
      const progress = Math.max(this.progressOf(clip), 0);
      const eased = progress % 1 ? clip.step.recipe.ease(progress) : progress;
      for (const effect of clip.effects!) attempt(() => effect.render?.(eased));
    }
  }

  takeLead(): void {
    this.rank = nextRank();
  }

  #moveTo(time: number): void {
    const { end } = this.score;
    this.time = Math.min(Math.max(time, 0), end);
    this.show();
    requestNotice(this);
  }

  /** Moves the playhead; with `quiet`, only `onUpdate` hears of it. */
  seek(time: number, quiet?: boolean, following?: boolean): void {
    if (this.disposed) return;
    if (time !== this.time) this.takeLead();
    this.wait = 0;
    this.#moveTo(time);
    if (quiet) this.heard = this.time;
    this.stage.renderer?.update(this, following);
  }

  /** Plays on in a direction, or stops with 0. */
  run(direction: number, haste = 1): void {
    if (this.disposed) return;
    this.#haste = haste;
    const starts = direction > 0 && !this.time && !(this.running && this.direction > 0);
    // The natural size that it read when it began to wait may be out of date by now.
    if (starts && this.tracks.some(({ built, clips }) => built && clips[0]!.step.recipe.movesLayout))
      this.layOut();
    const { stage, score } = this;
    const goal = direction > 0 ? score.end : 0;
    this.#glide = undefined;
    if (direction) {
      this.direction = direction;
      this.takeLead();
      if (stage.still) this.seek(goal);
      else if (!goal && score.end === Infinity) this.seek(withoutPastRounds(score, this.time), true);
      if (!goal) this.wait = 0;
      this.show(true);
    }
    this.running = !!direction && this.time !== goal;
    if (starts) requestStart(this);
    setMoving(this, this.running);
    stage.renderer?.update(this);
  }

  /** Heads for a progress, catching up over `seconds` as ScrollTrigger's scrub does. */
  scrub(progress: number, seconds = 0): void {
    const to = progress && progress * this.score.span;
    if (this.running || this.#glide) this.run(0);
    if (to === this.time || this.disposed) return;
    if (!seconds || this.stage.still) return this.seek(to, false, !!this.range);
    this.#glide = { from: this.time, to, seconds, elapsed: 0 };
    setMoving(this, true);
  }

  advance(elapsed: number): void {
    const glide = this.#glide;
    if (glide) {
      const part = (glide.elapsed += elapsed) / glide.seconds;
      this.seek(part < 1 ? glide.to + (glide.from - glide.to) * 2 ** (-10 * part) * (1 - part) : glide.to);
      if (part >= 1) this.run(0);
      return;
    }
    // A dialog is often shown just after the click that plays it.
    if (!this.time && this.tracks.some((track) => track.isOutdated)) this.layOut();
    let time = this.offloaded ? this.stage.renderer!.timeOf(this) : undefined;
    if (time === undefined) {
      const step = elapsed * Math.abs(this.rate) - this.wait;
      this.wait = Math.max(-step, 0);
      time = this.time + step * this.direction;
    }
    if (this.wait) return;
    this.#moveTo(time);
    if (this.direction < 0 ? !this.time : this.finished) this.run(0);
  }

  /** Goes on from where a playback that it replaces had got to: in seconds, or if `inProportion` in progress. */
  resume(old: Playback, complete: boolean, inProportion: boolean): void {
    const { span, end } = this.score;
    const time = old.time && inProportion ? (old.time / old.score.span) * span : old.time;
    this.seek(complete && end < Infinity ? end : time, true);
    this.direction = old.direction;
    // A loop that reduced motion had put to rest counts as finished.
    if (old.running || (complete && !this.finished)) this.run(old.direction);
  }

  #release(restore?: boolean): void {
    for (const track of this.tracks) {
      track.phase = -1;
      releaseTrack(track, restore);
    }
  }

  /** Keeps its time and direction, for a playback that resumes it. */
  dispose(restore: boolean): void {
    this.disposed = true;
    setMoving(this, false);
    this.stage.renderer?.update(this);
    this.#release(restore);
  }
}
