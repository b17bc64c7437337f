import { parentOf } from "../sdk/parentOf";
import type { Axis } from "./Watcher";

/** What an element's ancestors mean for where it is. */
export interface Ancestry {
  /** The nearest ancestor that really scrolls, on each axis; none for the page. */
  x?: Element;
  y?: Element;
  /** The nearest ancestor marked `data-cuelight-rail`, unless something nearer scrolls vertically. */
  rail?: Element;
  /** It is within a fixed box, which scrolling does not move. */
  fixed?: boolean;
  /** It is within a sticky box, so it can be on screen after its resting place has gone by. */
  sticks?: boolean;
}

/** Answers about ancestors, each of which is asked once however many elements it holds. For one measuring pass. */
export class Surroundings {
  /** Of the elements and all their ancestors. */
  readonly styles = new Map<Element, CSSStyleDeclaration>();
  readonly #inside = new Map<Element, Ancestry>();
  /** Elements that the app's CSS makes sticky: where they are stuck is not where they rest. */
  readonly sticky = new Set<Element>();
  readonly #fixed = new Set<Element>();

  /** Reads style only, not layout. */
  constructor(elements: Element[]) {
    for (const start of elements) {
      for (
        let element: Element | null = start;
        element && !this.styles.has(element);
        element = parentOf(element)
      ) {
        const style = getComputedStyle(element);
        const { position } = style;
        this.styles.set(element, style);
        if (position === "sticky") this.sticky.add(element);
        if (position === "fixed") this.#fixed.add(element);
      }
    }
  }

  /** Room for pins can make an ancestor scroll that did not. */
  forgetLayout(): void {
    this.#inside.clear();
  }

  of(element: Element): Ancestry {
    const ancestry = this.#fixed.has(element) ? { fixed: true } : this.#within(parentOf(element));
    return this.sticky.has(element) ? { ...ancestry, sticks: true } : ancestry;
  }

  #within(element: Element | null): Ancestry {
    if (!element || element === document.documentElement) return {};
    let ancestry = this.#inside.get(element);
    if (ancestry) return ancestry;
    ancestry = { ...this.of(element) };
    if (this.#scrolls(element, "x")) ancestry.x = element;
    if (this.#scrolls(element, "y")) Object.assign(ancestry, { y: element, rail: undefined, sticks: false });
    if (element.hasAttribute("data-cuelight-rail")) ancestry.x = ancestry.rail = element;
    this.#inside.set(element, ancestry);
    return ancestry;
  }

  #scrolls(element: Element, axis: Axis): boolean {
    const style = this.styles.get(element)!;
    if (!/auto|scroll/.test(axis === "y" ? style.overflowY : style.overflowX) || passesOverflowOn(element))
      return false;
    return (
      (axis === "y"
        ? element.scrollHeight - element.clientHeight
        : element.scrollWidth - element.clientWidth) > 1
    );
  }
}

/** The body's `overflow` is the window's, unless the root has one of its own. */
export const passesOverflowOn = (element: Element): boolean =>
  element === document.body && getComputedStyle(document.documentElement).overflow === "visible";
