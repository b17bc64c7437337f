import { boolean, callback, fraction, invalid, oneOf, type Checks } from "../../sdk/config/check";
import { elements } from "../../sdk/config/targets";
import type { ElementTarget } from "../../sdk/config/types";

export interface InViewOptions {
  /** How much has to show, from 0 to 1: of the element, or of the window if that is smaller. Default: 0.1. */
  threshold?: number;
  /** Grows the window or, if negative, shrinks it. Written as CSS's `margin`: `"0px 0px -20%"`. Default: 0. */
  rootMargin?: string | number;
  /** The element's scroller. Default: the nearest ancestor that really scrolls, on each axis. */
  root?: ElementTarget;
  /** Plays only the first time. Default: true, unless `reset` is given. */
  once?: boolean;
  /** The edge of the window by which leaving takes it back to its start. Default: `"both"`, without `once`. */
  reset?: "both" | "top" | "bottom";
  /** What is on screen at the outset is not hidden, and does not play. Default: false. */
  skipInitial?: boolean;
  /** Plays up to three times as fast when the visitor is scrolling fast. Default: false. */
  adaptive?: boolean;
  /** Called when an element has come into view. */
  onEnter?: (element: HTMLElement) => void;
  /** Called when it has left. */
  onLeave?: (element: HTMLElement) => void;
}

export type Length = [amount: string, unit?: string];

export interface CheckedInViewOptions extends Omit<InViewOptions, "rootMargin"> {
  /** Top, right, bottom and left. */
  rootMargin?: Length[];
}

const LENGTH = /([+-]?\d*\.?\d+)\s*(px|%|[sld]?v[hw]|rem)?(?:\s+|$)/g;

function margins(value: unknown, key: string): Length[] {
  const text = String(value)
    .trim()
    .toLowerCase()
    .replace(/(\d),(\d)/g, "$1.$2");
  const lengths = [...text.matchAll(LENGTH)].map(([, amount, unit]): Length => [amount!, unit]);
  const [top, right = top, bottom = top, left = right, extra] = lengths;
  if (!top || extra || text.replace(LENGTH, ""))
    invalid(value, key, 'one to four lengths, like "0px 0px -20%"');
  return [top, right!, bottom!, left!];
}

export const inViewChecks: Checks<CheckedInViewOptions> = {
  threshold: fraction,
  rootMargin: margins,
  root: elements,
  once: boolean,
  reset: /* @__PURE__ */ oneOf("both", "top", "bottom"),
  skipInitial: boolean,
  adaptive: boolean,
  onEnter: callback,
  onLeave: callback,
};
