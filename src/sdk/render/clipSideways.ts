import { parentOf } from "../parentOf";
import { holdStyles } from "./Ledger";

const clipped = new Map<Element, { users: number; release: () => void }>();

/**
 * The boxes to clip so that an element that waits off to the side adds no scrollbar. A wrapper as wide as
 * the page is best: overflow on the root would defeat the app's own `body { overflow: hidden }`.
 */
export function boxesToClip(element: Element): Element[] {
  const { body, documentElement: root } = document;
  let wrapper: HTMLElement | undefined;
  for (let box = parentOf(element); box && box !== body && box !== root; box = parentOf(box)) {
    if (clipped.has(box)) return [box];
    // An app's pane scrolls in place of the page, and would get the scrollbar.
    if (/auto|scroll/.test(getComputedStyle(box).overflowX))
      return box.scrollWidth > box.clientWidth ? [] : [box];
    wrapper = box;
  }
  const boxes = wrapper && wrapper.offsetWidth >= body.clientWidth ? [wrapper] : [root, body];
  if (clipped.has(boxes[0]!)) return boxes;
  const isTheAppsMatter =
    root.scrollWidth > root.clientWidth || boxes.some((box) => getComputedStyle(box).overflowX !== "visible");
  return isTheAppsMatter ? [] : boxes;
}

/** Clips a box until the returned function is called. */
export function clipSideways(box: Element): () => void {
  const clip = clipped.get(box) ?? { users: 0, release: holdStyles(box, { "overflow-x": "clip" }) };
  clipped.set(box, clip);
  clip.users++;
  return () => {
    if (--clip.users) return;
    clipped.delete(box);
    clip.release();
  };
}
