import { invalid, type Check } from "../sdk/config/check";
import { toPixels, type Geometry, type Locate, type Point } from "./locate";

/** A name, an offset or both; twice. */
const RANGE =
  /^(cover|contain|(?:entry|exit)(?:-crossing)?)?\s*(?:(-?\d*\.?\d+)\s*(%|px))?\s*(cover|contain|(?:entry|exit)(?:-crossing)?)?\s*(?:(-?\d*\.?\d+)\s*(%|px))?$/;

function bounds(name: string, { offset, size, view, insets }: Geometry): [number, number] {
  const [before, after] = insets();
  const entering = offset - view + after;
  const entered = entering + size;
  const exiting = offset - before;
  const exited = exiting + size;
  // For a subject taller than the window, it starts to exit before it has entered.
  const inner = Math.min(entered, exiting);
  const outer = Math.max(entered, exiting);
  const ranges: Record<string, [number, number]> = {
    cover: [entering, exited],
    contain: [inner, outer],
    entry: [entering, inner],
    exit: [outer, exited],
    "entry-crossing": [entering, entered],
    "exit-crossing": [exiting, exited],
  };
  return ranges[name]!;
}

export const wholePage: Locate = ({ max }) => [{ at: 0 }, { at: max }];

/** A range as CSS's `animation-range` defines it, or `"page"`. */
export const namedRange: Check<Locate> = (value, key) => {
  const text = String(value).trim().toLowerCase().replace(",", ".");
  if (text === "page") return wholePage;
  const [match, firstName, from, fromUnit, lastName, to, toUnit] = RANGE.exec(text) ?? [];
  if (!match)
    invalid(
      value,
      key,
      'cover, contain, entry, exit, entry-crossing, exit-crossing, page or "entry 20% cover 50%"',
    );
  return (geometry) => {
    const point = (name: string, amount: string, unit = "%"): Point => {
      const [start, end] = bounds(name, geometry);
      return { at: start + toPixels(amount, unit, end - start), line: 0 };
    };
    const start = point(firstName ?? "cover", from ?? "0", fromUnit);
    const end = point(lastName ?? (to ? undefined : firstName) ?? "cover", to ?? "100", toUnit);
    return [start, end.at < start.at ? start : end];
  };
};
