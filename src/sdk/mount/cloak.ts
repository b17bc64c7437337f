import { isElement } from "../config/targets";

const CLOAK = "data-motion-cloak";
const CLOAKED = `[${CLOAK}]`;

/**
 * Takes the cloak off each group's elements, for good: putting it back would hide them again.
 * Tells for each group whether the cloak had run out, so that the visitor has seen the content already.
 */
export function liftCloak(groups: object[][]): boolean[] {
  const cloaks = groups.map((targets) => targets.filter(cloakOver).flatMap(cloaksOver));
  const seen = cloaks.map((group) =>
    group.some((cloak) => {
      const { animationName, opacity } = getComputedStyle(cloak);
      return animationName.includes("cuelight") && opacity !== "0" && !!cloak.getClientRects().length;
    }),
  );
  for (const cloak of cloaks.flat()) cloak.removeAttribute(CLOAK);
  return seen;
}

const cloakOver = (target: unknown): Element | null => (isElement(target) ? target.closest(CLOAKED) : null);

function cloaksOver(target: unknown): Element[] {
  const cloak = cloakOver(target);
  return cloak ? [cloak, ...cloaksOver(cloak.parentElement)] : [];
}
