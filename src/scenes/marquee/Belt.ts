import type { Scope } from "cuelight/core";
import { append } from "../shared/children";

/** An item's resting place along the axis, margins included, in px from the container's padding edge. */
interface Place {
  start: number;
  size: number;
  /** The styles that put a clone exactly over it. */
  styles: Partial<CSSStyleDeclaration>;
}

/** An item and its clones, which are a period apart. */
interface Lane extends Place {
  item: HTMLElement;
  /** One for the item, then one for each clone. */
  movers: Animation[];
}

/** Px that a mover can go either way. Its time in ms is its place in px. */
const REACH = 1e6;

const wrap = (value: number, period: number): number => ((value % period) + period) % period;

function placeOf(item: HTMLElement, container: HTMLElement, axis: "x" | "y"): Place {
  const style = getComputedStyle(item);
  const [box, outer] = [item.getBoundingClientRect(), container.getBoundingClientRect()];
  // Boxes have fractions but follow transforms, offsets do neither, and an SVG has no offsets.
  const best = (exact: number, plain = exact): number => (Math.abs(exact - plain) < 1 ? exact : plain);
  const left = best(box.left - outer.left - container.clientLeft, item.offsetLeft);
  const top = best(box.top - outer.top - container.clientTop, item.offsetTop);
  const [start, size, before, after] =
    axis === "x"
      ? [left, best(box.width, item.offsetWidth), style.marginLeft, style.marginRight]
      : [top, best(box.height, item.offsetHeight), style.marginTop, style.marginBottom];
  const { width, height } = style;
  return {
    start: start - parseFloat(before),
    size: size + parseFloat(before) + parseFloat(after),
    // Out of the flow, clones cannot make the container larger and so call for more clones.
    styles: { position: "absolute", inset: `${top}px auto auto ${left}px`, margin: "0", width, height },
  };
}

/** A picture of the item: nothing can focus, read, submit or find it by id. */
function cloneOf(item: HTMLElement): HTMLElement {
  const clone = item.cloneNode(true) as HTMLElement;
  for (const part of [clone, ...clone.querySelectorAll("*")]) {
    for (const name of ["id", "name", "data-motion"]) part.removeAttribute(name);
  }
  clone.setAttribute("inert", "");
  clone.setAttribute("aria-hidden", "true");
  // For markup, which would animate it as a child. That edits the items, and so calls for new clones without end.
  clone.setAttribute("data-cuelight-clone", "");
  return clone;
}

/** Items, and as many clones as fill their container, as measured once. Each goes round by itself. */
export class Belt {
  /** Px after which the picture repeats. */
  readonly period: number = 0;
  readonly #lanes: Lane[] = [];
  readonly #view: number;
  /** The app's own items keep as near to this place as they can, since only they can be clicked. */
  #attention: number;
  #turn = 0;

  constructor(
    readonly container: HTMLElement,
    items: HTMLElement[],
    readonly axis: "x" | "y",
    readonly scope: Scope,
  ) {
    const view = (this.#view = axis === "x" ? container.clientWidth : container.clientHeight);
    this.#attention = view / 2;
    const shown = items.filter((item) => item.getClientRects().length);
    const places = shown.map((item) => placeOf(item, container, axis));
    const gap = parseFloat(getComputedStyle(container)[axis === "x" ? "columnGap" : "rowGap"]) || 0;
    const length =
      Math.max(...places.map(({ start, size }) => start + size)) -
      Math.min(...places.map(({ start }) => start));
    if (!(length >= 1)) return;
    this.period = length + gap;
    this.#lanes = shown.map((item, index) => {
      const place = places[index]!;
      const clones = Array.from({ length: Math.ceil((view + place.size) / this.period) - 1 }, () => {
        const clone = cloneOf(item);
        Object.assign(clone.style, place.styles);
        return append(container, clone, scope);
      });
      return { ...place, item, movers: [item, ...clones].map((copy) => this.#moverFor(copy)) };
    });
  }

  /** An animation adds to the item's own transform, and writes no style that a clone would have to follow. */
  #moverFor(copy: HTMLElement): Animation {
    const translate = [-REACH, REACH].map((px) => (this.axis === "x" ? `${px}px 0` : `0 ${px}px`));
    const mover = copy.animate({ translate }, { duration: 2 * REACH, composite: "add" });
    mover.pause();
    this.scope.add(() => mover.cancel());
    return mover;
  }

  /** Where a lane's copies start from, and which of them is the app's own. */
  #arrange({ start, size, movers }: Lane): [first: number, own: number] {
    const first = wrap(start + size + this.#turn * this.period, this.period) - size;
    const nearest = Math.round((this.#attention - first - size / 2) / this.period);
    return [first, Math.min(Math.max(nearest, 0), movers.length - 1)];
  }

  /** Shows the items moved on by `turn` periods. */
  show(turn: number): void {
    this.#turn = turn;
    for (const lane of this.#lanes) {
      const [first, own] = this.#arrange(lane);
      lane.movers.forEach((mover, index) => {
        mover.currentTime = REACH + first - lane.start + ((own + index) % lane.movers.length) * this.period;
      });
    }
  }

  /** Swaps the clone under a pointer for the app's own item. The picture stays the same. */
  offer({ clientX, clientY }: PointerEvent): void {
    const { left, top } = this.container.getBoundingClientRect();
    this.#attention = this.axis === "x" ? clientX - left : clientY - top;
    this.show(this.#turn);
  }

  /** Gives the turn at which an item is in full view, unless it is already. */
  reveal(item: Element | undefined): number | undefined {
    const lane = this.#lanes.find((other) => other.item === item);
    if (!lane) return;
    this.#attention = this.#view / 2;
    this.show(this.#turn);
    const [first, own] = this.#arrange(lane);
    const at = first + own * this.period;
    if (at >= 0 && at + lane.size <= this.#view) return;
    return (Math.max((this.#view - lane.size) / 2, 0) - lane.start) / this.period;
  }

  dispose(): void {
    this.scope.dispose();
  }
}
