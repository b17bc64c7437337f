import { holdStyles, ledgerOf, squatters } from "../../sdk/render/Ledger";
import { requestRepaint } from "../../sdk/render/painter";
import { muteTransitions, noteTransitions } from "../../sdk/render/transitions";
import type { Block } from "./Block";
import type { SleepingTimeline } from "./SleepingTimeline";

/** A target that is too far from the screen to be worth a playback. */
export class Sleeper {
  isAsleep = true;
  /** Takes off a veil that is on a ledger. */
  #release?: () => void;

  constructor(
    readonly target: HTMLElement,
    readonly index: number,
    readonly timeline: SleepingTimeline,
    readonly block: Block,
  ) {}

  wake(): void {
    if (!this.isAsleep) return;
    this.isAsleep = false;
    this.timeline.admit(this);
  }

  /** Hides the target. With no inline style and no `transitions`, a ledger would have nothing to remember. */
  veil(transitions: string): void {
    const { target } = this;
    if (this.#release || squatters.get(target) === this) return;
    if (!transitions && !target.hasAttribute("style")) {
      squatters.set(target, this);
      target.style.opacity = "0";
      return;
    }
    const ledger = ledgerOf(target);
    noteTransitions(ledger, transitions);
    muteTransitions(ledger, ["opacity"]);
    const release = holdStyles(target, { opacity: "0" });
    this.#release = () => {
      release();
      requestRepaint(ledger);
    };
  }

  unveil(): void {
    const { target } = this;
    this.#release = void this.#release?.();
    if (squatters.get(target) !== this) return;
    squatters.delete(target);
    if (target.getAttribute("style") === "opacity: 0;") target.removeAttribute("style");
    else if (target.style.opacity === "0") target.style.opacity = "";
  }

  /** Something else is about to write to the target, and the two have to take turns as tracks do. */
  leave(): void {
    this.unveil();
    this.wake();
  }
}
