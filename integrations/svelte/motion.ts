import type { ActionReturn } from "svelte/action";
import { bindAnimation, type MaybeMotionProps } from "../shared/bindAnimation";

/** `use:motion`: animates its element. It starts again only when a value in its config changes. */
export function motion(element: Element, props: MaybeMotionProps): ActionReturn<MaybeMotionProps> {
  const { update, revert } = bindAnimation();
  update([element, props]);
  return { update: (next) => update([element, next]), destroy: revert };
}
