import { gsap } from "gsap";
import { holdStyles, ledgerOf, type Holder, type Ledger } from "./Ledger";
import { CHANNELS, isChannel, transformCache, type Bag, type Slot } from "./slots";

/** Holds the styles and attributes through which GSAP writes all of an element's transform channels. */
interface Frame extends Holder {
  /** The channels at rest. */
  channels: unknown[];
  /** Whether the app's own tweens had parsed the transform before us. */
  shared: boolean;
}

/** Every element that one of our tweens is transforming. */
export const frames = new Map<Ledger, Frame>();

const PLAIN = ["transform"];
const FOLDED = ["transform", "rotate", "scale", "transform-origin"];
const SVG = [...FOLDED, "@transform", "@data-svg-origin"];

/** GSAP's cache for an element without a transform, as GSAP itself filled it in. */
let identity: Bag | undefined;

/** The slots that GSAP needs for an element's transform. It folds `rotate` and `scale` into it. */
export function frameSlots(element: Element, computed: CSSStyleDeclaration): Slot[] {
  if ((element as SVGElement).ownerSVGElement) return SVG;
  const own = [computed.transform, computed.rotate, computed.scale].some(
    (value) => value && value !== "none",
  );
  // Without a box, the computed transform is `none` whatever the stylesheet says.
  return own || computed.display === "none" ? FOLDED : PLAIN;
}

/** Has GSAP take a transform apart. CSS applies `translate` outside of it, so that stays the app's. */
function parse(element: HTMLElement): Bag {
  const release = holdStyles(element, { translate: "none" });
  ledgerOf(element).open();
  gsap.getProperty(element, "x");
  release();
  return transformCache(element);
}

function parseIdentity(element: HTMLElement): Bag {
  const sample = element.offsetParent ? element : document.createElement("p");
  const release = holdStyles(sample, { rotate: "none", scale: "none" });
  const parsed = Object.entries(parse(sample));
  release();
  return Object.fromEntries(parsed.filter(([key]) => key !== "id" && key !== "target"));
}

/**
 * Readies an element for transform tweens. Left alone, GSAP parses each element's transform between our
 * writes, which forces a layout each time and moves a hidden element to the root and back. An element
 * with no transform of its own needs no parsing, so it gets a copy of the first such result.
 */
export function holdTransform(ledger: Ledger, slots: Slot[]): void {
  if (frames.has(ledger)) return;
  const element = ledger.target as HTMLElement;
  const cache = transformCache(element);
  const shared = "x" in cache && !cache.uncache;
  const frame: Frame = { slots, rank: -1, paint() {}, channels: [], shared };
  frames.set(ledger, frame);
  ledger.hold(frame);
  if (!shared && slots === PLAIN) Object.assign(cache, (identity ??= parseIdentity(element)));
  else if (!shared) parse(element);
  frame.channels = CHANNELS.map((name) => cache[name]);
}

/** Whether any channel of a transform that we hold is away from its resting value. */
export function isDisplaced(ledger: Ledger): boolean {
  const cache = transformCache(ledger.target);
  const { channels } = frames.get(ledger)!;
  return CHANNELS.some((name, index) => cache[name] !== channels[index]);
}

/** Gives the transform back once no holder writes a channel. */
export function releaseTransform(ledger: Ledger, restore: boolean): void {
  const frame = frames.get(ledger);
  if (!frame || ledger.holders.some(({ slots }) => slots.some(isChannel))) return;
  // A channel that is still displaced is the app's own tween at work, or was asked to stay.
  const keep = !restore || isDisplaced(ledger);
  frames.delete(ledger);
  const cache = transformCache(ledger.target);
  if (keep) (cache.renderTransform as (ratio: number, cache: Bag) => void)(1, cache);
  else if (!frame.shared) cache.uncache = 1;
  ledger.release(frame, !keep);
}

/** Shows an element at its resting place until the returned function is called. */
export const liftTransform = (ledger: Ledger): (() => void) => ledger.lift(frames.get(ledger)?.slots ?? []);

/** Each takes away transforms that are not inline, until the function it returns is called. */
export const lifters = new Set<() => () => void>();
