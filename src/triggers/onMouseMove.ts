import { fraction, oneOf, seconds } from "../sdk/config/check";
import { defineTrigger } from "../sdk/defineTrigger";
import { findLedger } from "../sdk/render/Ledger";
import { liftTransform } from "../sdk/render/transforms";

export interface MouseMoveOptions {
  /** `"axis"`: 0 at the left or top edge, 1 at the other. `"distance"`: 1 at the centre, 0 at the edges. Default: `"axis"`. */
  type?: "axis" | "distance";
  /** For `type: "axis"`. Default: `"x"`. */
  axis?: "x" | "y";
  /** Seconds in which it catches up with the pointer. Default, and for `true`: 0.3. */
  smooth?: number | boolean;
  /** The progress while the pointer is elsewhere. Default: 0.5 along an axis, 0 by distance. */
  leaveProgress?: number;
}

/** Measured where it rests, or an element that moves with the pointer would chase itself. */
function restingBox(element: Element): DOMRect {
  if (element.contains(document.body)) return new DOMRect(0, 0, innerWidth, innerHeight);
  const ledger = findLedger(element);
  const lower = ledger && liftTransform(ledger);
  const box = element.getBoundingClientRect();
  lower?.();
  return box;
}

/** The place of a mouse or pen over the element sets the progress. A touch is left to scroll. */
export const onMouseMove = /* @__PURE__ */ defineTrigger<"onMouseMove", MouseMoveOptions>({
  name: "onMouseMove",
  options: {
    type: /* @__PURE__ */ oneOf("axis", "distance"),
    axis: /* @__PURE__ */ oneOf("x", "y"),
    smooth: (value, key) => (typeof value === "boolean" ? value : seconds(value, key)),
    leaveProgress: fraction,
  },
  role: () => "follow",
  attach({ elements, player, scope, entrance }, { type, axis = "x", smooth = true, leaveProgress }) {
    const lag = smooth === true ? 0.3 : smooth || 0;
    const byDistance = type === "distance";
    const away = leaveProgress ?? (byDistance ? 0 : 0.5);
    // On a touch screen no pointer will come to uncover it.
    player.scrub(entrance && matchMedia("(pointer: coarse)").matches ? 1 : away);

    for (const element of elements[0] ? elements : [document.documentElement]) {
      const follow = ({ type, pointerType, clientX, clientY }: PointerEvent): void => {
        if (pointerType === "touch") return;
        if (type === "pointerleave") return player.scrub(away, lag);
        const { left, top, width, height } = restingBox(element);
        const at = { x: (clientX - left) / width, y: (clientY - top) / height };
        const progress = byDistance ? 1 - 2 * Math.hypot(at.x - 0.5, at.y - 0.5) : at[axis];
        player.scrub(Math.min(Math.max(progress || 0, 0), 1), lag);
      };
      // The body stands for the window, which it may not fill.
      const source = element === document.body ? document.documentElement : element;
      scope.listen(source, "pointermove", follow);
      scope.listen(source, "pointerleave", follow);
    }
  },
});
