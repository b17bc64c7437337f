import type { Timeline } from "cuelight";
import type { Cue } from "cuelight/core";
import { hasKeyboardFocus, onVisibility } from "./observe";

/** Keeps a timeline's loops playing while they can be seen and nobody is using them. */
export class Autoplay {
  /** The app has paused it, which outlasts any hover or scroll. */
  #paused = false;
  readonly #loops = new Set<() => void>();

  /** Has the timeline's controls say what the app wants, which a paused playback cannot tell. */
  govern(timeline: Timeline): Timeline {
    for (const name of ["play", "pause", "reverse", "restart"] as const) {
      const control = timeline[name].bind(timeline);
      timeline[name] = (position?: number | string) => {
        control(position);
        this.#paused = name === "pause";
        if (!this.#paused) for (const update of this.#loops) update();
        return timeline;
      };
    }
    return timeline;
  }

  /** `onHold` is called when it stops of its own accord. */
  run({ elements, player, scope }: Cue, pauseOnHover: boolean, onHold?: () => void): void {
    const element = elements[0]!;
    let visible = true;
    let hovered = false;
    let focused = hasKeyboardFocus(element);
    const update = (): void => {
      if (this.#paused) return;
      if (visible && !hovered && !focused && !document.hidden) return player.resume();
      if (player.isActive()) onHold?.();
      player.pause();
    };
    const follow = (type: string, note: (event: Event) => unknown): void =>
      scope.listen(element, type, (event) => {
        note(event);
        update();
      });

    follow(
      "pointerenter",
      (event) => (hovered = pauseOnHover && (event as PointerEvent).pointerType !== "touch"),
    );
    follow("pointerleave", () => (hovered = false));
    follow("focusin", () => (focused = hasKeyboardFocus(element)));
    follow("focusout", () => (focused = false));
    scope.listen(document, "visibilitychange", update);
    onVisibility(element, scope, (onScreen) => {
      visible = onScreen;
      update();
    });
    this.#loops.add(update);
    scope.add(() => this.#loops.delete(update));
    update();
  }
}
