export const MARK = "data-motion";
export const CLOAK = "data-motion-cloak";

export const isOurs = (attribute: string): boolean =>
  attribute === MARK || (attribute.startsWith(`${MARK}-`) && attribute !== CLOAK);

/** An element's `data-motion` attributes, as pairs of name and value. */
export const attributesOf = (element: Element): [string, string][] =>
  element
    .getAttributeNames()
    .filter(isOurs)
    .sort()
    .map((name) => [name, element.getAttribute(name)!]);

/** Shows what waits behind a cloak for a timeline that is not coming. */
export function uncloak(element: Element): void {
  for (const inner of element.querySelectorAll(`[${CLOAK}]`)) inner.removeAttribute(CLOAK);
  for (let outer; (outer = element.closest(`[${CLOAK}]`));) outer.removeAttribute(CLOAK);
}
