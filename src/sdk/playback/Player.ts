import type { ScrollRange } from "../defineTrigger";
import type { Slot } from "../render/slots";
import type { Playback } from "./Playback";

/** The controls that a trigger works: of one element's playback under `each`, else of the whole timeline. */
export class Player {
  readonly #playbacks: Playback[];

  /** @internal */
  constructor(playbacks: Playback[]) {
    this.#playbacks = playbacks;
  }

  /** `haste` multiplies the timeline's speed until the next control. Default: 1. */
  play(haste?: number): void {
    for (const playback of this.#playbacks) playback.run(1, haste);
  }

  reverse(): void {
    for (const playback of this.#playbacks) playback.run(-1);
  }

  pause(): void {
    for (const playback of this.#playbacks) playback.run(0);
  }

  /** Plays on in the direction it last had. */
  resume(): void {
    for (const playback of this.#playbacks) playback.run(playback.direction);
  }

  /** Stops at the start. */
  reset(): void {
    for (const playback of this.#playbacks) {
      playback.run(0);
      playback.seek(0, true);
      playback.direction = 1;
    }
  }

  restart(): void {
    this.reset();
    this.play();
  }

  /** Jumps to the end. An endless loop has none, and plays. */
  finish(): void {
    for (const playback of this.#playbacks) {
      if (playback.score.end < Infinity) playback.seek(playback.score.end);
      playback.run(1);
    }
  }

  /** Stops at a progress from 0 to 1, at once or catching up over `seconds`. */
  scrub(progress: number, seconds?: number): void {
    for (const playback of this.#playbacks) playback.scrub(progress, seconds);
  }

  /**
   * Says that `scrub` will follow this range exactly, so that a renderer can leave it to the browser.
   * @internal
   */
  follow(range: ScrollRange): void {
    for (const playback of this.#playbacks) {
      playback.range = range;
      if (!playback.offloaded) continue;
      playback.stage.renderer!.update(playback);
      playback.stage.renderer!.update(playback, true);
    }
  }

  /**
   * Has its start show over that of other timelines.
   * @internal
   */
  takeLead(): void {
    for (const playback of this.#playbacks) if (!playback.time) playback.takeLead();
  }

  /**
   * Greater for a timeline that was set up later.
   * @internal
   */
  get order(): number {
    return this.#playbacks[0]?.stage.rank ?? 0;
  }

  /**
   * What it writes.
   * @internal
   */
  get slots(): Slot[] {
    return this.#playbacks.flatMap(({ score }) => score.parts.flatMap(({ step }) => step.recipe.slots));
  }

  /** Reads resting values and function values again, as after a change of layout. */
  invalidate(): void {
    for (const playback of this.#playbacks) {
      if (!playback.disposed && playback.tracks.some((track) => track.built)) playback.layOut();
    }
  }

  /** From 0 to 1; the mean, if there are several playbacks. */
  progress(): number {
    return (
      this.#playbacks.reduce((sum, playback) => sum + playback.progress, 0) / (this.#playbacks.length || 1)
    );
  }

  /** Where its labels are, from 0 to 1. */
  labels(): number[] {
    const score = this.#playbacks[0]?.score;
    return score ? Object.values(score.labels).map((time) => time / score.span) : [];
  }

  /** Whether it is playing, or waiting out its delay. */
  isActive(): boolean {
    return this.#playbacks.some((playback) => playback.running);
  }

  reversed(): boolean {
    return this.#playbacks.some((playback) => playback.direction < 0);
  }
}
