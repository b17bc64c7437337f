import { expect } from "./test.js";

/** Waits until `read`, run in the page, gives `expected`. */
export const eventually = (page, read, expected, argument) =>
  expect.poll(() => page.evaluate(read, argument), { intervals: [20, 50, 100] }).toEqual(expected);

/** Waits until the opacity of everything that `selector` matches is `value`. */
export const expectOpacity = (page, selector, value) =>
  eventually(
    page,
    (all) => [...new Set($$(all).map((element) => +css(element, "opacity")))],
    [value],
    selector,
  );

/** Waits until the top or left edge of an element is at `px` in the window, to the nearest px. */
export const expectEdge = (page, selector, edge, px) =>
  eventually(page, ([one, side]) => Math.round(box(one)[side]) + 0, px, [selector, edge]);

/** The whole page as text, to compare before and after. */
export const markup = (page) => page.evaluate(() => document.documentElement.outerHTML);

/** Waits until the page is again as `markup` found it. */
export const expectMarkup = (page, before) => expect.poll(() => markup(page)).toBe(before);

/** The start and end of a timeline's first scroll range. */
export const expectRange = (page, name, range) =>
  eventually(
    page,
    (one) =>
      Motion(one)
        .inspect()
        .ranges.map(({ start, end }) => [start, end])[0],
    range,
    name,
  );
