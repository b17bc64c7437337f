import { parentOf } from "../sdk/parentOf";
import { holdStyles } from "../sdk/render/Ledger";
import type { Port } from "./Port";
import { layoutParentOf, RoomHost } from "./RoomHost";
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
  /** Its end is a function, which may read a size that its own room adds to. */
  hasComputedEnd = false;
  #feedsItself = false;
  readonly #host: RoomHost;
  /** The host that has the room now. */
  #hosting?: Element;
  /** The window's width when the host was chosen. */
  #width = 0;
  #way?: Room;
  #spacer?: Spacer;
  #releaseMargin?: () => void;
  /** Its place in the window while sticky; none if it is translated. */
  #stickAt?: number;
  #hasOwnTranslate = false;
  /** Scrolling does not move it anyway. */
  #isFixed = false;
  #stuck?: boolean;
  #release?: () => void;
  #travel?: Animation;
  #travelsByItself = false;

  constructor(
    readonly element: HTMLElement,
    readonly watcher: Watcher,
    readonly spacing: boolean,
  ) {
    this.#host = new RoomHost(element);
  }

  /** Its own room would count towards its distance, so it has to be measured without. */
  get measuresItself(): boolean {
    const { element } = this.watcher;
    return this.#feedsItself || (element !== this.element && element.contains(this.element));
  }

  /** Takes its room away for measuring, if that is in the way or was made for another layout. */
  prepare(): void {
    if (this.measuresItself || this.#width !== innerWidth) this.makeRoom(0);
  }

  /** Takes the length of its range, as found in a pass of measuring. */
  setDistance(distance: number, isFirstPass: boolean): void {
    this.#feedsItself ||= this.hasComputedEnd && !isFirstPass && distance > this.distance + 1;
    if (isFirstPass || !this.measuresItself) this.distance = distance;
  }

  /** Reads how the parent lays it out. */
  readRoom(port: Port): void {
    this.#width = innerWidth;
    if (port.axis === "y" && this.spacing) {
      if (this.room) this.#host.review();
      else this.#host.survey(this.element, port.element);
    }
    const element = this.#host.box;
    const own = getComputedStyle(element);
    const parent = getComputedStyle(layoutParentOf(element) ?? element);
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
      if (!this.#releaseMargin || element !== this.#hosting)
        this.#way = { side, margin: parseFloat(own.getPropertyValue(side)) || 0 };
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
    const { box } = this.#host;
    const changed = wanted !== this.room || (!!room && box !== this.#hosting);
    if (box !== this.#hosting) this.#spacer?.remove();
    this.#hosting = box;
    this.room = wanted;
    if (room && "spacer" in room) {
      (this.#spacer ??= new Spacer()).placeAfter(box, `height:${distance}px;${room.spacer}`);
    } else this.#spacer?.remove();
    if (changed) {
      this.#releaseMargin?.();
      this.#releaseMargin =
        room && "side" in room ? holdStyles(box, { [room.side]: `${room.margin + distance}px` }) : undefined;
    }
    return changed;
  }

  /** Reads, with the room in place, whether sticky positioning can do it. `alone`: no other pin moves it. */
  readHold(port: Port, alone: boolean): void {
    const { element, watcher } = this;
    const parent = layoutParentOf(element) ?? element;
    const own = getComputedStyle(element);
    const box = element.getBoundingClientRect();
    const { paddingBottom, borderBottomWidth, display } = getComputedStyle(parent);
    const edge = parent.getBoundingClientRect().bottom;
    const room =
      edge -
      box.bottom -
      [paddingBottom, borderBottomWidth, own.marginBottom].reduce((sum, px) => sum + parseFloat(px), 0);
    let sticks = alone && port.axis === "y" && room >= this.distance - 1 && !/grid|table/.test(display);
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
    this.#isFixed = !!watcher.ancestry?.fixed && port.isPage && watcher.element === element;
    this.#hasOwnTranslate = !alone || own.translate !== "none";
  }

  follow(progress: number): void {
    if (!this.distance || this.#isFixed) return;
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
