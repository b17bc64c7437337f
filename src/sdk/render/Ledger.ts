import { isElement } from "../config/targets";
import { isChannel, longhands, readSlot, writeSlot, type Bag, type Slot } from "./slots";

/** Something that writes slots of a target, and can write them again at any time. */
export interface Holder {
  slots: Slot[];
  /** Of two holders of a slot, the one that acted last shows. */
  readonly rank: number;
  paint(): void;
}

interface Entry {
  slot: Slot;
  /** What the slot holds without us. */
  resting: unknown;
  /** What we left in it, while nothing is moving. Anything else found there is the app's. */
  left?: unknown;
}

const ledgers = new WeakMap<object, Ledger>();

/** Those who stand in on a target for a timeline that is not mounted yet. They leave before a track comes. */
export const squatters = new Map<object, { wake(): void; leave(): void }>();

export const findLedger = (target: object): Ledger | undefined => ledgers.get(target);

export const ledgerOf = (target: object): Ledger => ledgers.get(target) ?? new Ledger(target);

/** Style ownership of one target: the resting value of each slot, and who writes it. */
export class Ledger {
  holders: Holder[] = [];
  #entries: Entry[] = [];
  readonly #attribute?: string | null;
  readonly #cssText?: string;
  readonly #knownToGsap: boolean;

  constructor(readonly target: object) {
    squatters.get(target)?.leave();
    ledgers.set(target, this);
    this.#knownToGsap = "_gsap" in target;
    if (!isElement(target)) return;
    this.#attribute = target.getAttribute("style");
    this.#cssText = this.#attribute ? target.style.cssText : "";
  }

  hold(holder: Holder): void {
    // `concat` allocates exactly, which counts when ten thousand cards wait.
    this.holders = this.holders.concat(holder);
    const fresh = holder.slots.filter((slot) => !this.#entries.some((entry) => entry.slot === slot));
    this.#entries = this.#entries.concat(
      fresh.map((slot) => ({ slot, resting: readSlot(this.target, slot), left: undefined })),
    );
  }

  resting(slot: Slot): unknown {
    return this.#entries.find((entry) => entry.slot === slot)?.resting;
  }

  /** A value that the app wrote over ours is the new resting value. */
  #adopt(entry: Entry): void {
    if (entry.left === undefined) return;
    const value = readSlot(this.target, entry.slot);
    if (value !== entry.left) entry.resting = value;
    entry.left = undefined;
  }

  /** Puts the resting values of `slots` back, until the next paint. */
  rest(slots: Slot[]): void {
    for (const entry of this.#entries) {
      if (!slots.includes(entry.slot)) continue;
      this.#adopt(entry);
      writeSlot(this.target, entry.slot, entry.resting);
    }
  }

  /** Shows the resting values of `slots` until the returned function is called. */
  lift(slots: Slot[]): () => void {
    const { target } = this;
    const values = slots.map((slot) => readSlot(target, slot));
    for (const slot of slots) writeSlot(target, slot, this.resting(slot));
    return () => slots.forEach((slot, index) => writeSlot(target, slot, values[index]));
  }

  /** Call before writing to the target. */
  open(): void {
    for (const entry of this.#entries) {
      // The transform is shared with the app's own GSAP tweens: theirs is judged channel by channel.
      if (entry.slot.endsWith("transform")) entry.left = undefined;
      else this.#adopt(entry);
    }
  }

  /** Has every holder write its values. `settled` says that they will stay for a while. */
  paint(settled: boolean): void {
    this.open();
    if (this.holders.length > 1) this.holders = [...this.holders].sort((a, b) => a.rank - b.rank);
    for (const holder of this.holders) holder.paint();
    if (settled) for (const entry of this.#entries) entry.left = readSlot(this.target, entry.slot);
  }

  /** Takes back what `holder` wrote, or with `restore` false, hands it over to the page. */
  release(holder: Holder, restore = true): void {
    if (restore) this.rest(holder.slots);
    this.holders = this.holders.filter((other) => other !== holder);
    this.#entries = this.#entries.filter(({ slot }) =>
      this.holders.some(({ slots }) => slots.includes(slot)),
    );
    if (!this.holders.length) this.#close(restore && holder.slots.some((slot) => !isChannel(slot)));
  }

  /** Leaves the `style` attribute as it was written, down to its spacing. */
  #close(restore: boolean): void {
    const { target } = this;
    ledgers.delete(target);
    if (!isElement(target)) {
      if (!this.#knownToGsap) delete (target as Bag)._gsap;
      return;
    }
    const { style } = target;
    // A shorthand with var() has no readable longhands, so it can only be put back whole.
    for (const [, name, value] of restore ? this.#cssText!.matchAll(/([\w-]+): ([^;!]*var\([^;!]*)/g) : []) {
      const parts = longhands(name!);
      if (parts[1] && parts.every((part) => !style.getPropertyValue(part))) style.setProperty(name!, value!);
    }
    const attribute = target.getAttribute("style");
    if (attribute === this.#attribute || style.cssText !== this.#cssText) return;
    if (this.#attribute === null) target.removeAttribute("style");
    // Under a strict CSP an attribute with effect can only be the browser's own text, which needs no mending.
    else if (attribute) target.setAttribute("style", this.#attribute!);
  }
}

/** Sets inline styles, given as CSS longhands, at once and until the returned function is called. */
export function holdStyles(element: Element, styles: Record<string, string>): () => void {
  const ledger = ledgerOf(element);
  const slots = Object.keys(styles);
  const holder: Holder = {
    slots,
    rank: -1,
    paint: () => slots.forEach((slot) => writeSlot(element, slot, styles[slot])),
  };
  ledger.hold(holder);
  ledger.paint(true);
  return () => {
    if (!ledger.holders.includes(holder)) return;
    ledger.release(holder);
    ledger.paint(true);
  };
}
