import { attempt } from "../../context/attempt";
import { isElement } from "../config/targets";

/**
 * Call before painting a long list. Chromium finds the place of each new layer by walking to the next sibling
 * that has one, which for such a list takes seconds. With a few layers here and there first, no walk is long.
 */
export function paintSparsely<Item extends { target: object }>(
  items: Item[],
  paint: (item: Item) => void,
): void {
  for (const stride of items.length > 500 ? [400, 20] : []) {
    for (let index = stride; index < items.length; index += stride) attempt(() => paint(items[index]!));
    const { target } = items[stride]!;
    if (isElement(target)) void getComputedStyle(target).opacity;
  }
}
