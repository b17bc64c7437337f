import { markPinned } from "./markPinned";

const TAG = "cuelight-spacer";

/** The room that a pin needs, as a sibling after the pinned element, which itself stays where the app put it. */
export class Spacer {
  readonly #box = document.createElement(TAG);
  /** What a framework finds when it asks for the element's next sibling. */
  readonly #anchor = document.createTextNode("");
  #unmark?: () => void;

  placeAfter(element: Element, styles: string): void {
    const box = this.#box;
    box.setAttribute("aria-hidden", "true");
    box.style.cssText = `all:initial;display:block;flex:none;pointer-events:none;${styles}`;
    let previous = box.previousElementSibling;
    while (previous?.localName === TAG) previous = previous.previousElementSibling;
    if (previous !== element) element.after(this.#anchor, box);
    this.#unmark ??= markPinned(element);
  }

  remove(): void {
    this.#box.remove();
    this.#unmark?.();
    this.#unmark = undefined;
    // Vue notes the next sibling, runs the component's cleanup, and then inserts before that sibling.
    queueMicrotask(() => this.#box.parentNode ?? this.#anchor.remove());
  }
}
