import { holdStyles, type Ledger } from "./Ledger";
import { isStyle, type Slot } from "./slots";

/** An element's own CSS transitions, which would drag behind every value we write. */
interface Transitions {
  list: string;
  /** It only grows: the browser may not yet have seen the last value of a property that has been let go. */
  muted?: Set<Slot>;
  unmute?: () => void;
}

const known = new WeakMap<Ledger, Transitions>();

/** The element's transitions, or nothing if none takes any time. */
export const readTransitions = (computed: CSSStyleDeclaration): string =>
  /[1-9]/.test(computed.transitionDuration + computed.transitionDelay) ? computed.transition || "all 0s" : "";

export function noteTransitions(ledger: Ledger, list: string): void {
  if (list && !known.get(ledger)?.unmute) known.set(ledger, { list });
}

/**
 * Switches off the transitions of the properties we write, and of those alone: in a list the last entry wins.
 * Tells whether they were on until now.
 */
export function muteTransitions(ledger: Ledger, coming: Slot[] = []): boolean {
  const transitions = known.get(ledger);
  if (!transitions) return false;
  const muted = (transitions.muted ??= new Set());
  const { size } = muted;
  for (const slot of ledger.holders.flatMap((holder) => holder.slots).concat(coming)) {
    if (isStyle(slot) && !slot.startsWith("transition")) muted.add(slot);
  }
  if (muted.size === size) return false;
  const { style } = document.createElement("p");
  style.transition = [transitions.list, ...[...muted].map((property) => `${property} 0s`)].join();
  const previous = transitions.unmute;
  transitions.unmute = holdStyles(
    ledger.target as Element,
    Object.fromEntries(Array.from(style, (name) => [name, `${style.getPropertyValue(name)}!`])),
  );
  previous?.();
  return !previous;
}

/** Hands transitions back, after the browser has seen the last values without them. */
export function unmuteTransitions(ledgers: Ledger[]): void {
  const muted = ledgers.filter((ledger) => known.get(ledger)?.unmute);
  for (const { target } of muted) void getComputedStyle(target as Element).opacity;
  for (const ledger of muted) {
    const { list, unmute } = known.get(ledger)!;
    unmute!();
    known.set(ledger, { list });
  }
}
