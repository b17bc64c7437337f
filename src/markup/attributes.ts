export const MARK = "data-motion";
export const CLOAK = "data-motion-cloak";

export const isOurs = (attribute: string): boolean =>
  attribute === MARK || (attribute.startsWith(`${MARK}-`) && attribute !== CLOAK);

/** `horizontalScroll` sets this attribute for what is inside its target, and not as an option. */
const isFromScene = (element: Element, attribute: string): boolean =>
  attribute === `${MARK}-axis` && element.hasAttribute("data-cuelight-rail");

/** An element's `data-motion` attributes, as pairs of name and value. */
export const attributesOf = (element: Element): [string, string][] =>
  element
    .getAttributeNames()
    .filter((name) => isOurs(name) && !isFromScene(element, name))
    .sort()
    .map((name) => [name, element.getAttribute(name)!]);

/** Shows what waits behind a cloak for a timeline that is not coming. */
export function uncloak(element: Element): void {
  for (const inner of element.querySelectorAll(`[${CLOAK}]`)) inner.removeAttribute(CLOAK);
  for (let outer; (outer = element.closest(`[${CLOAK}]`));) outer.removeAttribute(CLOAK);
}
