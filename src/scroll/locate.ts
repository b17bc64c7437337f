import { invalid, type Check } from "../sdk/config/check";

/** An element within its scroller, along one axis, in px. */
export interface Geometry {
  /** From the start of the scroller's content to the element's leading edge. */
  offset: number;
  size: number;
  /** The size of the scroller's window, and how far it can scroll. */
  view: number;
  max: number;
  /** The scroller's `scroll-padding` at both ends. */
  insets(): [number, number];
}

/** A scroll position. `line` is where in the window it is met; without one it does not depend on the element. */
export interface Point {
  at: number;
  line?: number;
}

export type Locate = (geometry: Geometry) => [start: Point, end: Point];

/** A position in ScrollTrigger's syntax: px, `"top 80%"`, `"+=300vh"`, `"max"`, `"clamp(top bottom)"`. */
export type ScrollPosition = number | string | (() => number | string);

const KEYWORDS: Record<string, number> = { top: 0, left: 0, center: 0.5, bottom: 1, right: 1, max: 0 };
/** A keyword or a length, and then an offset such as `+=10%`. */
const TERM =
  /^(?:(top|left|center|bottom|right|max)|(-?\d*\.?\d+)(px|%|[sld]?v[hw]|rem)?)?(?:([+-])=(-?\d*\.?\d+)(px|%|[sld]?v[hw]|rem)?)?$/;

export function toPixels(amount: string | undefined, unit: string | undefined, whole: number): number {
  const value = +(amount ?? 0);
  if (unit === "rem") return value * parseFloat(getComputedStyle(document.documentElement).fontSize);
  if (!unit || unit === "px") return value;
  return (value / 100) * (unit === "%" ? whole : unit.endsWith("h") ? innerHeight : innerWidth);
}

type Term = RegExpExecArray;

const measure = ([, keyword, amount, unit, sign, by, byUnit]: Term, whole: number): number =>
  (keyword ? KEYWORDS[keyword]! * whole : toPixels(amount, unit, whole)) +
  (sign === "-" ? -1 : 1) * toPixels(by, byUnit, whole);

interface Parsed {
  clamp: boolean;
  /** The point on the element, and the line in the window. */
  edge: Term;
  line?: Term;
}

/** A thousand timelines mostly ask for the same few positions. */
const parsed = new Map<string, Parsed>();

function parse(value: unknown, key: string): Parsed {
  const typed = String(value).toLowerCase().trim();
  if (parsed.has(typed)) return parsed.get(typed)!;
  if (parsed.size > 100) parsed.clear();
  const inner = /^clamp\((.*)\)$/.exec(typed)?.[1];
  const terms = (inner ?? typed)
    .replace(/(\d),(\d)/g, "$1.$2")
    .replace(/\s*([+-]=)\s+/g, "$1")
    .replace(/(\d)\s+(px|%|v[hw]|rem)/g, "$1$2")
    .replace(/(\s\S+)\s+([+-]=)/, "$1$2")
    .trim()
    .split(/\s+/)
    .map((term) => (term ? TERM.exec(term) : null));
  if (terms.length > 2 || terms.includes(null))
    invalid(value, key, 'px, or a position like "top 80%" or "+=300vh"');
  return parsed.set(typed, { clamp: !!inner, edge: terms[0]!, line: terms[1] ?? undefined }).get(typed)!;
}

export const scrollPosition: Check<ScrollPosition> = (value, key) => {
  if (typeof value !== "function") parse(value, key);
  return value as ScrollPosition;
};

function point({ edge, line }: Parsed, { offset, size, view, max }: Geometry): Point {
  if (edge[1] === "max") return { at: max + measure(edge, view) };
  if (!line && edge[2] && !edge[3] && !edge[4]) return { at: +edge[2] };
  const lineAt = line ? measure(line, view) : 0;
  return { at: Math.round(offset + measure(edge, size) - lineAt), line: lineAt };
}

/** Finds `start` and `end` as ScrollTrigger does. */
export function locateBetween(start: ScrollPosition, end: ScrollPosition): Locate {
  const [readStart, readEnd] = [start, end].map((value, index) => {
    const key = index ? "end" : "start";
    const fixed = typeof value !== "function" && parse(value, key);
    return () => fixed || parse((value as () => unknown)(), key);
  });
  return (geometry) => {
    const { offset, view, max } = geometry;
    const from = readStart!();
    const to = readEnd!();
    const first = point(from, geometry);
    let last = point(to, geometry);
    // "+=300" counts from the start; "+=300 bottom" from the start's point on the element.
    if (to.edge[0].startsWith("+=")) {
      const at = to.line
        ? last.at + (first.at + (first.line ?? 0) - offset)
        : first.at + measure(to.edge, view);
      last = { at: Math.round(at), line: to.line ? last.line : first.line };
    }
    if (from.clamp) first.at = Math.min(Math.max(first.at, 0), Math.max(max - 1, 0));
    if (to.clamp) last.at = Math.min(last.at, max);
    last.at = Math.max(last.at, first.at);
    return [first, last];
  };
}
