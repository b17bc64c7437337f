import type { Cue, Scope } from "cuelight/core";

/** The edge that the divider's position counts from. */
export type Side = "left" | "right" | "top";

const CONTROLS = "a[href], button, input, select, textarea, label, summary";
const STEPS_A_PAGE = 4;
/** Px that a resting finger may move. */
const TREMOR = 4;

const clamp = (position: number): number => Math.min(Math.max(position, 0), 1);

/** A press or drag anywhere on the element moves the divider there. */
export function followPointer({ elements, player, scope }: Cue, knob: HTMLElement, side: Side): void {
  const element = elements[0]!;
  let drag: Scope | undefined;
  const moveTo = ({ clientX, clientY }: PointerEvent): void => {
    const { left, right, top, width, height } = element.getBoundingClientRect();
    const positions = {
      left: (clientX - left) / width,
      right: (right - clientX) / width,
      top: (clientY - top) / height,
    };
    player.scrub(clamp(positions[side]));
  };
  scope.listen(element, "pointerdown", (event) => {
    const control = (event.target as Element).closest(CONTROLS);
    if (event.button || !event.isPrimary || element.contains(control)) return;
    drag?.dispose();
    const current = (drag = scope.child());
    element.setPointerCapture(event.pointerId);
    // A finger may be about to scroll the page instead, so it has to set off along the axis first.
    let follows = event.pointerType !== "touch";
    if (follows) moveTo(event);
    current.listen(element, "pointermove", (move) => {
      if (!move.isPrimary) return;
      const [x, y] = [Math.abs(move.clientX - event.clientX), Math.abs(move.clientY - event.clientY)];
      follows ||= (side === "top" ? y - x : x - y) > TREMOR;
      if (follows) moveTo(move);
    });
    current.listen(element, "pointerup", (up) => {
      moveTo(up);
      current.dispose();
    });
    current.listen(element, "pointercancel", () => current.dispose());
    // Left to itself, the browser would select text or drag a picture, and take the focus away.
    current.listen(element, "mousedown", (down) => {
      down.preventDefault();
      knob.focus({ preventScroll: true });
    });
  });
}

/** The keys of an ARIA slider. The arrows move the divider the way they point. */
export function followKeys({ player, scope }: Cue, knob: HTMLElement, side: Side, step: number): void {
  const up = side === "top" ? -1 : 1;
  const right = side === "left" ? 1 : -1;
  const moves: Record<string, number> = {
    ArrowRight: right * step,
    ArrowLeft: -right * step,
    ArrowUp: up * step,
    ArrowDown: -up * step,
    PageUp: up * step * STEPS_A_PAGE,
    PageDown: -up * step * STEPS_A_PAGE,
    End: up,
    Home: -up,
  };
  scope.listen(knob, "keydown", (event) => {
    const move = moves[event.key];
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    player.scrub(clamp(player.progress() + move));
  });
}
