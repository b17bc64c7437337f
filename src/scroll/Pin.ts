import { parentOf } from "../sdk/parentOf";
import { holdStyles } from "../sdk/render/Ledger";
import type { Port } from "./Port";
import { scrollTimeline } from "./scrollTimeline";
import { Spacer } from "./Spacer";
import { passesOverflowOn } from "./Surroundings";
import type { Watcher } from "./Watcher";

/** How room is made: a spacer with these styles, or a margin on this side on top of this many px. */
type Room = { spacer: string } | { side: string; margin: number };

/**
 * Holds an element still over a range of scrolling without moving it in the DOM, which frameworks cannot bear.
 * Where the layout allows, it is `position: sticky`; elsewhere it is translated as far as the page has scrolled.
 */
export class Pin {
  /** How far it is held, in px. */
  distance = 0;
  /** The route it was made for. By the time it is taken away, the URL has moved on. */
  readonly href = location.href;
  /** Describes the room it has made, to tell when that changes. */
  room = "";
  #way?: Room;
  #spacer?: Spacer;
  #releaseMargin?: () => void;
  /** Its place in the window while sticky; none if it is translated. */
  #stickAt?: number;
  #hasOwnTranslate = false;
  #stuck?: boolean;
  #release?: () => void;
  #travel?: Animation;
  #travelsByItself = false;

  constructor(
    readonly element: HTMLElement,
    readonly watcher: Watcher,
    readonly spacing: boolean,
  ) {}

  /** Its own room would count towards its distance, so it has to be measured without. */
  get measuresItself(): boolean {
    const { element } = this.watcher;
    return element !== this.element && element.contains(this.element);
  }

  /** Reads how the parent lays it out. */
  readRoom(port: Port): void {
    const { element } = this;
    const own = getComputedStyle(element);
    const parent = getComputedStyle(parentOf(element) ?? element);
    const isColumn = parent.display.endsWith("flex") && parent.flexDirection === "column";
    const inFlow =
      !/absolute|fixed/.test(own.position) && own.cssFloat === "none" && !own.display.startsWith("inline");
    const margin = parseFloat(own.marginBottom);
    if (
      port.axis === "x" ||
      !inFlow ||
      element.slot ||
      !(isColumn || /block|flow-root|list-item/.test(parent.display))
    ) {
      const side = port.axis === "y" ? "margin-bottom" : port.flipped ? "margin-left" : "margin-right";
      if (!this.#releaseMargin) this.#way = { side, margin: parseFloat(own.getPropertyValue(side)) || 0 };
    } else if (isColumn) {
      this.#way = { spacer: `order:${own.order};margin-top:${-parseFloat(parent.rowGap) || 0}px` };
    } else {
      // Passing the margin on lets it collapse with the next element's, as it did.
      const isLast = !element.matches(":has(~ :not(cuelight-spacer))");
      this.#way = { spacer: isLast ? "" : `margin:${-margin}px 0 ${margin}px` };
    }
  }

  /** Makes `distance` px of room. Tells whether that changed anything. */
  makeRoom(distance: number): boolean {
    const room = this.spacing && distance ? this.#way : undefined;
    const wanted = room ? distance + JSON.stringify(room) : "";
    const changed = wanted !== this.room;
    this.room = wanted;
    if (room && "spacer" in room) {
      (this.#spacer ??= new Spacer()).placeAfter(this.element, `height:${distance}px;${room.spacer}`);
    } else this.#spacer?.remove();
    if (changed) {
      this.#releaseMargin?.();
      this.#releaseMargin =
        room && "side" in room
          ? holdStyles(this.element, { [room.side]: `${room.margin + distance}px` })
          : undefined;
    }
    return changed;
  }

  /** Reads, with the room in place, whether sticky positioning can do it. `alone`: no other pin moves it. */
  readHold(port: Port, alone: boolean): void {
    const { element, watcher } = this;
    const parent = parentOf(element)!;
    const own = getComputedStyle(element);
    const box = element.getBoundingClientRect();
    const { paddingBottom, borderBottomWidth, display } = getComputedStyle(parent);
    const edge = parent.getBoundingClientRect().bottom;
    const room =
      edge -
      box.bottom -
      [paddingBottom, borderBottomWidth, own.marginBottom].reduce((sum, px) => sum + parseFloat(px), 0);
    let sticks = alone && port.axis === "y" && room >= this.distance - 1 && !/grid|contents/.test(display);
    sticks &&=
      own.position === "static" ||
      (own.position === "relative" && !parseFloat(own.top) && !parseFloat(own.left));
    // A sticky box sticks to the nearest ancestor with any overflow, whether that scrolls or not.
    for (
      let above: Element | null = parent;
      sticks && above && above !== port.element;
      above = parentOf(above)
    ) {
      sticks = passesOverflowOn(above) || !/auto|scroll|hidden/.test(getComputedStyle(above).overflow);
    }
    // Sticky offsets leave transforms out, so one that is there would count twice.
    sticks &&= own.transform === "none" && own.translate === "none" && parent !== port.element;
    const padding = port.isPage ? 0 : parseFloat(getComputedStyle(port.element).paddingTop);
    this.#stickAt = sticks ? port.distanceTo(box) + port.position - watcher.start - padding : undefined;
    this.#hasOwnTranslate = !alone || own.translate !== "none";
  }

  follow(progress: number): void {
    if (!this.distance) return;
    const stuck = progress < 1;
    if (stuck !== this.#stuck) this.#hold(stuck);
    if (this.#travel && !this.#travelsByItself) this.#travel.currentTime = progress * 1000;
  }

  #hold(stuck: boolean): void {
    const previous = this.#release;
    const top = stuck ? this.#stickAt : this.distance;
    this.#stuck = stuck;
    // The browser must not keep its scroll position by an element that we hold in place.
    const styles = { "overflow-anchor": "none" };
    this.#release = holdStyles(
      this.element,
      this.#stickAt === undefined
        ? styles
        : {
            ...styles,
            position: stuck ? "sticky" : "relative",
            top: `${top}px`,
            left: "auto",
            right: "auto",
            bottom: "auto",
          },
    );
    previous?.();
    if (this.#stickAt === undefined) this.#travel ??= this.#translate();
  }

  #translate(): Animation {
    const { axis, flipped, max } = this.watcher.port!;
    const by = flipped ? -this.distance : this.distance;
    // On a scroll timeline it moves with the scrolling itself, not a frame behind.
    const native = max > 0 && scrollTimeline(this.watcher);
    const travel = this.element.animate(
      { translate: ["0 0", axis === "y" ? `0 ${by}px` : `${by}px 0`] },
      {
        fill: "both",
        composite: this.#hasOwnTranslate ? "add" : "replace",
        ...(native || { duration: 1000 }),
      },
    );
    this.#travelsByItself = !!native;
    if (!native) travel.pause();
    return travel;
  }

  /** Lets the element go back to its resting place, until the next `follow`. The room stays. */
  letGo(): void {
    this.#release?.();
    this.#travel?.cancel();
    this.#stuck = this.#release = this.#travel = undefined;
  }
}
