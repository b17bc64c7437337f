import { parentOf } from "../sdk/parentOf";

/** The ancestor that lays an element out. Frameworks wrap their pages in `display: contents`. */
export function layoutParentOf(element: Element): HTMLElement | null {
  const parent = parentOf(element);
  return parent && getComputedStyle(parent).display === "contents" ? layoutParentOf(parent) : parent;
}

/** Parts of a table or a drawing have no margins, and no place for a sibling. */
const takesNoRoom = (box: Element): boolean =>
  !!(box as SVGElement).ownerSVGElement || /^table-[^c]|cell/.test(getComputedStyle(box).display);

function shapeOf(box: Element): number[] {
  const { top, height } = box.getBoundingClientRect();
  return [height, top - (layoutParentOf(box) ?? box).getBoundingClientRect().top];
}

/**
 * The box that a pin's room comes after. That is the pinned element, unless its parent has a height to share
 * out, so that the room would squeeze it or push it off centre. It is then the nearest ancestor that can bear it.
 */
export class RoomHost {
  /** The candidates that are left, nearest first, with their shapes from before there was room. */
  #candidates: [box: HTMLElement, shape: number[]][] = [];
  #isSettled = false;

  constructor(public box: HTMLElement) {}

  /** Starts from `element`, on a page without the room. */
  survey(element: HTMLElement, scroller: Element): void {
    this.#candidates = [];
    this.#isSettled = false;
    for (let box: HTMLElement | null = element; box && box !== scroller; box = layoutParentOf(box)) {
      if (!takesNoRoom(box)) this.#candidates.push([box, shapeOf(box)]);
    }
    this.box = this.#candidates[0]?.[0] ?? element;
  }

  /** Moves outward if the room has done harm. Other pins only ever add to a shape, so it looks for a loss. */
  review(): void {
    const [current, next] = this.#candidates;
    this.#isSettled ||= !next || shapeOf(this.box).every((px, index) => px > current![1][index]! - 1);
    if (this.#isSettled) return;
    this.#candidates.shift();
    this.box = next![0];
  }
}
