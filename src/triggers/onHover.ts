import { boolean, oneOf, seconds } from "../sdk/config/check";
import { defineTrigger } from "../sdk/defineTrigger";

export interface HoverOptions {
  /** What arriving does. Default: `"play"`. */
  onEnter?: "play" | "restart";
  /** What leaving does; `"stop"` goes back to the start at once. Default: `"reverse"`. */
  onLeave?: "reverse" | "pause" | "stop" | "restart" | "none";
  /** Seconds before leaving counts. Default: 0. */
  leaveDelay?: number;
  /** Whether keyboard focus counts as hovering. Default: true. */
  focus?: boolean;
}

/** Plays while a mouse or pen is over the element, or the keyboard's focus is in it. A touch does not hover. */
export const onHover = /* @__PURE__ */ defineTrigger<"onHover", HoverOptions>({
  name: "onHover",
  options: {
    onEnter: /* @__PURE__ */ oneOf("play", "restart"),
    onLeave: /* @__PURE__ */ oneOf("reverse", "pause", "stop", "restart", "none"),
    leaveDelay: seconds,
    focus: boolean,
  },
  attach({ elements, player, scope }, { onEnter = "play", onLeave = "reverse", leaveDelay, focus = true }) {
    const hovered = new Set<Element>();
    let focused = false;
    let inside = false;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const leave = (): void => {
      inside = false;
      if (onLeave !== "none") player[onLeave === "stop" ? "reset" : onLeave]();
    };
    const update = (): void => {
      clearTimeout(timer);
      if (hovered.size || focused) {
        if (!inside) player[onEnter]();
        inside = true;
      } else if (inside && leaveDelay) timer = setTimeout(leave, leaveDelay * 1000);
      else if (inside) leave();
    };

    for (const element of elements) {
      const onPointer = ({ type, pointerType }: PointerEvent): void => {
        if (pointerType === "touch") return;
        hovered[type === "pointerenter" ? "add" : "delete"](element);
        update();
      };
      const onFocus = (event: FocusEvent): void => {
        const next = event.relatedTarget as Node | null;
        if (event.type === "focusout" && elements.some((other) => other.contains(next))) return;
        // A click or tap focuses too, and would leave the hover stuck.
        focused = event.type === "focusin" && (event.composedPath()[0] as Element).matches(":focus-visible");
        update();
      };
      scope.listen(element, "pointerenter", onPointer);
      scope.listen(element, "pointerleave", onPointer);
      if (!focus) continue;
      scope.listen(element, "focusin", onFocus);
      scope.listen(element, "focusout", onFocus);
    }
    // A pointer or focus that is there already will not enter. On a touch screen `:hover` only means "tapped last".
    for (const element of elements) {
      if (element.matches(":hover") && !matchMedia("(pointer: coarse)").matches) hovered.add(element);
      focused ||=
        focus && element.matches(":focus-within") && element.matches(":focus-visible, :has(:focus-visible)");
    }
    update();
    return () => {
      clearTimeout(timer);
      // Attached anew, as after a breakpoint, it would not know of the leave that was still to come.
      if (inside && !hovered.size && !focused) leave();
    };
  },
});
