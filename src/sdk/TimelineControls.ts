import type { Position, Target } from "./config/types";
import type { ScrollRange } from "./defineTrigger";

/** What a timeline is made of at this moment. */
export interface TimelineInfo {
  /** The animated elements or objects. */
  targets: object[];
  /** The names of its triggers. */
  triggers: string[];
  /** The stretches of scrolling that its triggers follow. */
  ranges: ScrollRange[];
}

/** A timeline without its trigger methods. Under `each`, controls act on all its elements. */
export interface TimelineControls<Config = unknown> {
  /** Plays forward, from a time or label if given. */
  play(from?: Position): this;
  /** Stops, at a time or label if given. */
  pause(at?: Position): this;
  /** Plays backward, from a time or label if given; 0 means the end. */
  reverse(from?: Position): this;
  /** Plays from the start. */
  restart(): this;
  /** Jumps to a time or label. Of the callbacks only `onUpdate` runs. */
  seek(position: Position): this;
  /** From 0 to 1. Under `each` it reads as the mean. */
  progress(): number;
  progress(value: number): this;
  /** In seconds. */
  time(): number;
  time(value: number): this;
  /** The speed: 1 is normal. */
  timeScale(): number;
  timeScale(value: number): this;
  /** In seconds, with an endless step counted once. */
  duration(): number;
  /** Whether it is playing. */
  isActive(): boolean;
  /** Whether it last ran backward. */
  reversed(): boolean;
  /** The name that it was made with. */
  getName(): string;
  /** Appends a step. */
  add(target: Target, config: Config, position?: Position): this;
  /** Names a time. Default: the end so far. */
  label(name: string, position?: Position): this;
  /** Calls `callback` whenever the playhead passes. Default position: the end so far. */
  call<Params extends unknown[]>(
    callback: (...params: Params) => void,
    params?: Params | null,
    position?: Position,
  ): this;
  /** Resolves when it has played to its end or back to its start, or is killed. */
  readonly finished: Promise<void>;
  /** Its targets, triggers and scroll ranges, measured as of now. */
  inspect(): TimelineInfo;
  /** Ends it. With `restore` false its current values stay on the page. */
  kill(restore?: boolean): void;
}
