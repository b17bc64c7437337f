import type { Scope } from "../../context/Scope";
import { parentOf } from "../../sdk/parentOf";
import type { Port } from "../Port";
import { Surroundings } from "../Surroundings";
import { Watcher } from "../Watcher";
import type { Sleeper } from "./Sleeper";

/** How far ahead of its element a range may start, in a window of this size, for the element to sleep. */
export const leadIn = (view: number): number => Math.max(view / 2, 500);

/** Neighbouring sleepers. They have one range in the position index, and wake when the first of them is near. */
export class Block extends Watcher {
  readonly sleepers: Sleeper[] = [];
  /** How many of them have not been mounted yet. */
  override count = 0;

  constructor(
    first: Element,
    readonly scope: Scope,
  ) {
    super(first, {
      axis: "y",
      locate: ({ view }) => {
        const at = this.#nearestOffset() - view - leadIn(view);
        return [{ at }, { at }];
      },
    });
  }

  override get elements(): Element[] {
    return this.sleepers.filter(({ isAsleep }) => isAsleep).map(({ target }) => target);
  }

  /** The least offset of a sleeper; or one that has been passed, if this scroller does not say where all are. */
  #nearestOffset(): number {
    const port = this.port!;
    const ancestry = this.ancestry!;
    const { elements } = this;
    const parent = parentOf(this.element);
    const strangers = elements.filter((element) => element.parentNode !== parent);
    const surroundings = new Surroundings(strangers);
    const isAstray = [ancestry, ...strangers.map((element) => surroundings.of(element))].some(
      ({ y, rail, fixed }) => y !== ancestry.y || rail || (fixed && !y),
    );
    if (isAstray) return port.position;
    return (
      Math.min(...elements.map((element) => port.distanceTo(element.getBoundingClientRect()))) + port.position
    );
  }

  override measured(): void {
    if (isNaN(this.start)) this.wake();
  }

  update(_: number, port: Port): void {
    // What lies beyond the scroller's end is due when that is reached.
    if (port.position >= this.start || port.isAtEnd) this.wake();
  }

  wake(): void {
    for (const sleeper of this.sleepers) sleeper.wake();
  }
}
