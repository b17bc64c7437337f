import { findLedger, holdStyles, ledgerOf, squatters } from "../../sdk/render/Ledger";
import { requestRepaint } from "../../sdk/render/painter";
import { muteTransitions, noteTransitions } from "../../sdk/render/transitions";
import type { Block } from "./Block";
import type { SleepingTimeline } from "./SleepingTimeline";

/** The target had no `style` attribute, so none stays unless the app has put something in it. */
function liftBareVeil(target: HTMLElement): void {
  if (/^(opacity: 0;)?$/.test(target.getAttribute("style")!)) target.removeAttribute("style");
  else if (target.style.opacity === "0") target.style.opacity = "";
}

/** A target that is too far from the screen to be worth a playback. */
export class Sleeper {
  isAsleep = true;
  /** The target's own, read for all sleepers before any is veiled. */
  transitions = "";
  /** Takes its veil off. */
  #lift?: (target: HTMLElement) => void;

  constructor(
    readonly target: HTMLElement,
    readonly index: number,
    readonly timeline: SleepingTimeline,
    readonly block: Block,
  ) {
    block.sleepers.push(this);
    // Timelines take turns on an element as tracks.
    if (squatters.has(target) || findLedger(target)) this.wake();
    else squatters.set(target, this);
  }

  wake(): void {
    if (!this.isAsleep) return;
    this.isAsleep = false;
    this.timeline.admit(this);
  }

  /** Hides the target. With no inline style and no `transitions`, a ledger would have nothing to remember. */
  veil(): void {
    const { target, transitions } = this;
    if (this.#lift) return;
    if (!transitions && !target.hasAttribute("style")) {
      target.style.opacity = "0";
      this.#lift = liftBareVeil;
      return;
    }
    squatters.delete(target);
    const ledger = ledgerOf(target);
    squatters.set(target, this);
    noteTransitions(ledger, transitions);
    muteTransitions(ledger, ["opacity"]);
    const release = holdStyles(target, { opacity: "0" });
    this.#lift = () => {
      muteTransitions(ledger);
      release();
      requestRepaint(ledger);
    };
  }

  /** Gives the target up: something is about to write to it, or its own timeline has ended. */
  leave(): void {
    const { target } = this;
    this.wake();
    if (squatters.get(target) === this) squatters.delete(target);
    this.#lift = void this.#lift?.(target);
  }
}
