import { attempt } from "../context/attempt";
import { keepLingering } from "./lingering";
import type { Axis, Watcher } from "./Watcher";

/** From this many watched elements on, a layout of the page costs enough to be worth putting off. */
const CROWD = 200;

/** The index of the first watcher whose `edge` is at `position` or beyond. */
function firstFrom(sorted: Watcher[], edge: "start" | "end", position: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle]![edge] < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** One axis of one scroller, with its watchers in order, so that a scroll visits only those it affects. */
export class Port {
  readonly watchers = new Set<Watcher>();
  readonly isPage: boolean;
  /** From where reading starts: positive in a right-to-left scroller too. */
  position = 0;
  view = 0;
  max = 0;
  /** Whether the axis runs right to left. */
  flipped = false;
  /** Where the window's leading edge is on the screen. */
  origin = 0;
  /** Px a second, as of the last update. */
  speed = 0;
  #updatedAt = 0;
  #isCrowded = false;
  #byStart: Watcher[] = [];
  #byEnd: Watcher[] = [];
  readonly #within = new Set<Watcher>();

  constructor(
    readonly element: Element,
    readonly axis: Axis,
  ) {
    this.isPage = element === document.documentElement;
  }

  get isAtEnd(): boolean {
    return this.position >= this.max - 1;
  }

  readPosition(): number {
    const { element, isPage } = this;
    if (this.axis === "y") return isPage ? scrollY : element.scrollTop;
    return (isPage ? scrollX : element.scrollLeft) * (this.flipped ? -1 : 1);
  }

  scrollTo(position: number): void {
    const side = this.axis === "y" ? "top" : "left";
    (this.isPage ? window : this.element).scrollTo({
      [side]: this.flipped ? -position : position,
      behavior: "instant",
    });
  }

  readMax(): void {
    const { element, isPage } = this;
    // A chat's list starts at its end, and counts back from 0.
    if (this.axis === "y" && !isPage && getComputedStyle(element).flexDirection === "column-reverse") {
      this.max = 0;
      return;
    }
    const content = this.axis === "y" ? element.scrollHeight : element.scrollWidth;
    this.max = Math.max(content - (isPage ? (this.axis === "y" ? innerHeight : innerWidth) : this.view), 0);
  }

  /** `pageHeight` is the window's height as it was before a phone's address bar last moved. */
  measure(pageHeight: number): void {
    const { element, isPage } = this;
    const box = element.getBoundingClientRect();
    if (this.axis === "y") {
      this.view = isPage ? pageHeight : element.clientHeight;
      this.origin = isPage ? 0 : box.top + element.clientTop;
    } else {
      this.flipped = getComputedStyle(isPage ? document.body : element).direction === "rtl";
      this.view = isPage ? innerWidth : element.clientWidth;
      this.origin = (isPage ? 0 : box.left + element.clientLeft) + (this.flipped ? element.clientWidth : 0);
    }
    this.readMax();
    this.position = this.readPosition();
  }

  /** From the window's leading edge to a box's. */
  distanceTo(box: DOMRect): number {
    return this.axis === "y"
      ? box.top - this.origin
      : this.flipped
        ? this.origin - box.right
        : box.left - this.origin;
  }

  sort(): void {
    const placed = [...this.watchers].filter((watcher) => !isNaN(watcher.start));
    this.#isCrowded = placed.reduce((sum, { count }) => sum + count, 0) > CROWD;
    this.#byStart = placed.sort((a, b) => a.start - b.start);
    this.#byEnd = [...placed].sort((a, b) => a.end - b.end);
  }

  remove(watcher: Watcher): void {
    this.watchers.delete(watcher);
    this.#within.delete(watcher);
    watcher.port = undefined;
  }

  /** Tells the watchers that a scroll since the last call affects, and those in `also`. */
  update(also: Iterable<Watcher> = []): void {
    const before = this.position;
    const wasAtEnd = this.isAtEnd;
    const now = (this.position = this.readPosition());
    const time = performance.now();
    // Neither two updates in one frame nor a long rest before a scroll says how fast it is.
    if (now !== before || time - this.#updatedAt > 100) {
      this.speed = (Math.abs(now - before) * 1000) / Math.min(Math.max(time - this.#updatedAt, 16), 100);
      this.#updatedAt = time;
    }
    const affected = new Set(also);
    if (now !== before) {
      if (this.#isCrowded) keepLingering();
      // What lies beyond the end of the scroller hears when that end is reached, and left.
      const high = wasAtEnd === this.isAtEnd ? Math.max(before, now) : Infinity;
      for (const [sorted, edge] of [
        [this.#byStart, "start"],
        [this.#byEnd, "end"],
      ] as const) {
        let index = firstFrom(sorted, edge, Math.min(before, now));
        for (; index < sorted.length && sorted[index]![edge] <= high; index++) affected.add(sorted[index]!);
      }
      for (const watcher of this.#within) affected.add(watcher);
    }
    // In the order they were passed, so that of two timelines on one element the later one shows.
    const direction = now < before ? -1 : 1;
    const due = [...affected].filter((watcher) => watcher.port === this && !isNaN(watcher.start));
    for (const watcher of due.sort((a, b) => (a.start - b.start) * direction || a.order - b.order)) {
      const { start, end } = watcher;
      const progress = now <= start ? 0 : Math.min((now - start) / (end - start), 1);
      this.#within[progress % 1 ? "add" : "delete"](watcher);
      watcher.pin?.follow(progress);
      attempt(() => watcher.update(progress, this));
    }
  }
}
