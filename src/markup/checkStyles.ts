import { refuse } from "./readValue";

const GSAP_STYLE =
  /^([xyz]|[xy]Percent|(scale|skew|rotate|rotation|translate)[XYZ]?|transformPerspective|autoAlpha|drawSVG|--.+)$/;

const objectsIn = (list: unknown[]): Record<string, unknown>[] =>
  list.flat().filter((item): item is Record<string, unknown> => !!item && typeof item === "object");

function isStyle(property: string): boolean {
  const { style } = document.createElement("p");
  style.setProperty(property.replace(/[A-Z]/g, "-$&").toLowerCase(), "inherit");
  return style.length > 0 || GSAP_STYLE.test(property);
}

/**
 * Holds a config to styles and transforms. GSAP would also write `innerHTML` or `href`, and sanitisers
 * let data attributes through, so whoever may write content could otherwise run script.
 */
export function checkStyles(config: Record<string, unknown>): void {
  const { from, to, set, keyframes, reducedMotion, responsive } = config;
  const frames = objectsIn([keyframes]).map(({ offset, ease, ...values }) => values);
  for (const property of objectsIn([from, to, set, frames]).flatMap(Object.keys)) {
    if (!isStyle(property))
      refuse(property, "is not a style or transform, and markup animates nothing else.");
  }
  objectsIn([reducedMotion, Object.values(responsive ?? {})]).forEach(checkStyles);
}
