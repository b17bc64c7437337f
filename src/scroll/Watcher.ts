import type { ScrollRange } from "../sdk/defineTrigger";
import type { Locate } from "./locate";
import type { Pin } from "./Pin";
import type { Port } from "./Port";
import type { Ancestry } from "./Surroundings";

export type Axis = "x" | "y";

/** What to follow; many watchers can share one. */
export interface WatchSpec {
  locate: Locate;
  /** Default: y, or x within an element marked `data-cuelight-rail`. */
  axis?: Axis;
  /** Default: the nearest ancestor that really scrolls. */
  scroller?: Element;
  /** A pin that begins within the range, and holds the element, puts off the range's end. */
  spansPins?: boolean;
}

/** One element's range in the position index. Triggers extend it. */
export abstract class Watcher implements ScrollRange {
  start = NaN;
  end = NaN;
  /** The element's resting place along the axis. */
  offset = 0;
  size = 0;
  /** Its size across the axis. */
  breadth = 0;
  /** How many elements it stands for. */
  count = 1;
  /** Of two ranges that start together, the greater is passed later. */
  order = 0;
  port?: Port;
  pin?: Pin;
  /** What was around the element when it was last measured. */
  ancestry?: Ancestry;

  constructor(
    readonly element: Element,
    readonly spec: WatchSpec,
  ) {}

  /** The elements whose places it depends on. */
  get elements(): Element[] {
    return [this.element];
  }

  get scroller(): Element {
    return this.port?.element ?? document.documentElement;
  }

  get axis(): Axis {
    return this.port?.axis ?? this.spec.axis ?? "y";
  }

  get isOffScreen(): boolean {
    const { position, view } = this.port!;
    return !this.pin && (this.offset + this.size <= position || this.offset >= position + view);
  }

  /** Called after measuring, and when the scroll position has crossed an end of the range or moved within it. */
  abstract update(progress: number, port: Port): void;

  /** Called after it is first measured, the furthest first. */
  takeLead?(): void;

  /** Called after measuring, before `update`. `resized`: sizes that values may depend on have changed. */
  measured?(resized: boolean): void;
}
