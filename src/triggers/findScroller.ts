import { passesOverflowOn } from "../scroll/Surroundings";
import { findTargets } from "../sdk/config/targets";
import type { Cue } from "../sdk/defineTrigger";

/** The scroller that option `key` names. The page's is the root element, also when it is called `body`. */
export function findScroller({ select, warn }: Cue, scroller: unknown, key: string): Element | undefined {
  if (!scroller) return;
  // A scroller is an ancestor, so it often lies outside the context's root.
  const found = select(scroller)[0] ?? (findTargets(scroller, document)[0] as Element | undefined);
  if (!found) warn(`nothing matches \`${key}\`.`);
  return found && passesOverflowOn(found) ? document.documentElement : found;
}
