import { attempt } from "../context/attempt";
import { findLedger, holdStyles } from "../sdk/render/Ledger";
import { liftOffsets } from "../sdk/render/liftOffsets";
import { frames, isDisplaced, lifters, liftTransform } from "../sdk/render/transforms";
import { muteTransitions, unmuteTransitions } from "../sdk/render/transitions";
import type { Geometry } from "./locate";
import type { Pin } from "./Pin";
import type { Port } from "./Port";
import { Surroundings } from "./Surroundings";
import type { Axis, Watcher } from "./Watcher";

/** The port of a scroller and axis, measured once in this pass. */
export type PortFinder = (scroller: Element, axis: Axis) => Port;

/** A pin within a pin, or room that moves outward, takes a pass; more would be a layout that feeds on itself. */
const MOST_PASSES = 6;

/** Runs `read` while every element that we transform, and those of `elements` that we displace, are at rest. */
function atRest(elements: Iterable<Element>, read: () => void): void {
  const ledgers = [...frames.keys()].filter(isDisplaced);
  const quiet = ledgers.filter((ledger) => muteTransitions(ledger));
  const lowers = [...ledgers.map(liftTransform), ...[...lifters].map((lift) => lift())];
  for (const element of elements) {
    const ledger = findLedger(element);
    if (ledger) lowers.push(liftOffsets(ledger));
  }
  read();
  for (const lower of lowers.reverse()) lower();
  unmuteTransitions(quiet);
}

export function geometryOf({ offset, size, port }: Watcher): Geometry {
  const { view, max, element, axis, flipped } = port!;
  const insets = (): [number, number] => {
    const style = getComputedStyle(element);
    const sides = axis === "y" ? ["top", "bottom"] : flipped ? ["right", "left"] : ["left", "right"];
    return sides.map((side) => {
      const padding = style.getPropertyValue(`scroll-padding-${side}`);
      return (parseFloat(padding) || 0) * (padding.endsWith("%") ? view / 100 : 1);
    }) as [number, number];
  };
  return { offset, size, view, max, insets };
}

/** Reads one watcher's place. Tells whether its range moves with its element. */
function place(watcher: Watcher, surroundings: Surroundings, findPort: PortFinder): boolean {
  const { element, spec } = watcher;
  const ancestry = (watcher.ancestry = surroundings.of(element));
  const axis = spec.axis ?? (ancestry.rail && !spec.scroller ? "x" : "y");
  const port = findPort(spec.scroller ?? ancestry[axis] ?? document.documentElement, axis);
  if (watcher.port !== port) {
    watcher.port?.remove(watcher);
    (watcher.port = port).watchers.add(watcher);
  }
  let box = element.getBoundingClientRect();
  let hasBox = box.width || box.height || element.getClientRects().length;
  if (!hasBox && element.isConnected && getComputedStyle(element).display === "contents") {
    const contents = new Range();
    contents.selectNodeContents(element);
    box = contents.getBoundingClientRect();
    hasBox = box.width || box.height;
  }
  watcher.offset = port.distanceTo(box) + (ancestry.fixed && port.isPage ? 0 : port.position);
  watcher.size = axis === "y" ? box.height : box.width;
  watcher.breadth = axis === "y" ? box.width : box.height;
  // A function that throws must not strand an entrance: the range is then the element's own.
  const [start, end] = hasBox
    ? (attempt(() => spec.locate(geometryOf(watcher))) ?? [
        { at: watcher.offset - port.view },
        { at: watcher.offset },
      ])
    : [{ at: NaN }, { at: NaN }];
  watcher.start = start.at;
  watcher.end = end.at;
  return "line" in start && start.line !== undefined;
}

/** While an ancestor is pinned an element comes no nearer, so what lies past the pin's start lies its distance later. */
function allowForPins(watcher: Watcher, pins: Pin[]): void {
  for (const { element, distance, watcher: pinner } of pins) {
    if (pinner === watcher || pinner.port !== watcher.port || !element.contains(watcher.element)) continue;
    if (pinner.start < watcher.start) {
      watcher.start += distance;
      watcher.end += distance;
      watcher.offset += distance;
    } else if (watcher.spec.spansPins && pinner.start <= watcher.end) watcher.end += distance;
  }
}

/**
 * Finds the ranges of `watchers`, and makes the room that the pins among them need. All reads of a pass come
 * together, so it forces one layout, and one more for each round of changed room. Tells whether room changed.
 */
export function measure(watchers: Watcher[], pins: Pin[], startPass: () => PortFinder): boolean {
  const fresh = watchers.flatMap((watcher) => watcher.pin ?? []);
  const roomBefore = fresh.map((pin) => pin.room).join();
  for (const pin of pins) pin.letGo();
  for (const pin of fresh) pin.prepare();
  const surroundings = new Surroundings(watchers.map((watcher) => watcher.element));
  const resticks = [...surroundings.sticky].map((element) => holdStyles(element, { position: "static!" }));

  for (let pass = 1, settled = false; !settled; pass++) {
    atRest(surroundings.styles.keys(), () => {
      const findPort = startPass();
      surroundings.forgetLayout();
      const relative = watchers.filter((watcher) => place(watcher, surroundings, findPort));
      for (const pin of fresh) {
        const { start, end, port } = pin.watcher;
        pin.setDistance((pin.element.isConnected && end - start) || 0, pass === 1);
        pin.watcher.end = start + pin.distance;
        if (pin.distance) pin.readRoom(port!);
      }
      pins.sort((a, b) => a.watcher.start - b.watcher.start || 0);
      const inOrder = pins.map((pin) => pin.watcher).filter((watcher) => relative.includes(watcher));
      for (const watcher of pins[0] ? [...inOrder, ...relative.filter((other) => !other.pin)] : [])
        allowForPins(watcher, pins);
      for (const pin of fresh) {
        const alone = !pins.some((other) => other !== pin && other.element.contains(pin.element));
        if (pin.distance) pin.readHold(pin.watcher.port!, alone);
      }
    });
    settled = pass === MOST_PASSES || !fresh.filter((pin) => pin.makeRoom(pin.distance)).length;
  }
  for (const restick of resticks) restick();
  return roomBefore !== fresh.map((pin) => pin.room).join();
}
