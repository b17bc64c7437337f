import type { Scope } from "../../context/Scope";
import { watch } from "../../scroll/positionIndex";
import { Watcher, type Axis, type WatchSpec } from "../../scroll/Watcher";
import { locateInView } from "./locateInView";
import type { CheckedInViewOptions } from "./options";

/** A watcher that only passes the word on. */
export class Relay extends Watcher {
  constructor(
    element: Element,
    spec: WatchSpec,
    readonly update: () => void,
  ) {
    super(element, spec);
  }
}

/** What all of one trigger's watchers share. It is their spec along y, and follows the scrollers they are in. */
export class Lookout implements WatchSpec {
  readonly axis = "y";
  readonly spansPins = true;
  readonly locate;
  /** The spec along x, for elements in a carousel. */
  readonly across: WatchSpec;
  /** The watchers that show within their scrollers, so that it matters where those are. */
  readonly nested = new Set<Watcher & { update(): void }>();
  readonly #frames = { x: new Map<Element, Relay>(), y: new Map<Element, Relay>() };

  constructor(
    readonly options: CheckedInViewOptions,
    readonly scope: Scope,
    readonly scroller: Element | undefined,
  ) {
    const { threshold = 0.1, rootMargin: [top, right, bottom, left] = [] } = options;
    this.locate = locateInView(threshold, [top, bottom]);
    this.across = { axis: "x", scroller, locate: locateInView(threshold, [left, right]) };
  }

  /** The watcher of a scroller's own place, within whatever scrolls it in turn. */
  frameOf(scroller: Element, axis: Axis): Relay {
    let frame = this.#frames[axis].get(scroller);
    if (!frame) {
      const tell = (): void => this.nested.forEach((watcher) => watcher.update());
      frame = new Relay(scroller, { axis, spansPins: true, locate: locateInView(0) }, tell);
      this.#frames[axis].set(scroller, frame);
      watch(frame, this.scope);
    }
    return frame;
  }
}
