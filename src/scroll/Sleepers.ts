import type { Port } from "./Port";
import type { Watcher } from "./Watcher";

/** Up to this many watchers on a port, hiding them all at once costs too little to put off. */
export const CROWD = 200;
/** In windows: how near the next sleeper may come, and how far ahead they are then woken, all in one paint. */
const NEAR = 1;
const AHEAD = 3;

/** On a long page, the reveals far ahead, which stay at rest and unprepared until scrolling nears them. */
export class Sleepers {
  /** The nearest last. */
  #waiting: Watcher[] = [];

  /** After measuring. What has already been prepared stays so. */
  sortOut({ watchers, position, view }: Port): void {
    const horizon = watchers.size > CROWD ? position + view * (1 + AHEAD) : Infinity;
    this.#waiting = [];
    for (const watcher of watchers) {
      if (watcher.sleeper?.isDozing || (watcher.offset > horizon && watcher.sleeper?.doze()))
        this.#waiting.push(watcher);
    }
    this.#waiting.sort((a, b) => b.offset - a.offset);
  }

  wakeNear({ position, view }: Port): void {
    const waiting = this.#waiting;
    const isWithin = (windows: number): boolean =>
      (waiting.at(-1)?.offset ?? Infinity) < position + view * (1 + windows);
    if (!isWithin(NEAR)) return;
    while (isWithin(AHEAD)) {
      const watcher = waiting.pop()!;
      // After a jump it may have been painted before we heard of the scroll, and must not be hidden again.
      if (watcher.port) watcher.sleeper!.wake(!watcher.isOffScreen && !isNaN(watcher.start));
    }
  }
}
