import type { Scope } from "../../context/Scope";
import type { Port } from "../../scroll/Port";
import { Watcher, type WatchSpec } from "../../scroll/Watcher";
import { NOTIFY, schedule } from "../../sdk/batch";
import type { Player } from "../../sdk/playback/Player";
import { holdStyles } from "../../sdk/render/Ledger";
import type { Action, CheckedScrollOptions } from "./options";

/** What all of one trigger's watchers share. */
export interface ScrollSpec extends WatchSpec {
  options: CheckedScrollOptions;
  scope: Scope;
  entrance: boolean;
}

/** In the order of `toggleActions`. */
const CALLBACKS = ["onEnter", "onLeave", "onEnterBack", "onLeaveBack"] as const;

/** Seconds in which a scrubbed entrance completes when the page ends before its range does. */
const CATCH_UP = 0.4;

/** Properties that can move the content below. */
const MOVES_CONTENT = /height|width|margin|padding|size|rows/;

/** Turns one element's scroll progress into its player's actions and the user's callbacks. */
export class ScrollWatcher extends Watcher {
  declare readonly spec: ScrollSpec;
  declare readonly element: HTMLElement;
  /** Called whenever it has been measured. */
  onMeasured?: () => void;
  /** -1 before the first update. */
  #progress = -1;
  #entered = false;
  #cutShort = false;
  #unanchored?: Scope;

  constructor(
    element: HTMLElement,
    spec: ScrollSpec,
    readonly player: Player,
    readonly watchesItself: boolean,
  ) {
    super(element, spec);
    this.order = player.order;
  }

  override takeLead(): void {
    if (this.spec.options.scrub) this.player.takeLead();
  }

  override measured(resized: boolean): void {
    const { scrub, once } = this.spec.options;
    if (resized && scrub) this.player.invalidate();
    if (scrub === true && !once) this.player.follow(this);
    this.onMeasured?.();
  }

  update(scrolled: number, port: Port): void {
    const { options, entrance } = this.spec;
    const { scrub, once, onUpdate } = options;
    const isFirst = this.#progress < 0;
    const before = Math.max(this.#progress, 0);
    // Set up anew, as after a breakpoint, it knows only by its player that it is over.
    if (once && (before === 1 || (isFirst && scrub && this.player.progress() === 1))) return;

    // No scrolling can take an entrance further than the scroller's end, so there it counts as reached.
    const isDue = entrance && (port.isAtEnd || (!scrub && port.position >= this.start));
    const progress = isDue && !scrub ? scrolled || Number.MIN_VALUE : scrolled;
    this.#progress = progress;

    if (scrub) {
      if (this.pin) this.#suspendAnchoring(progress % 1 > 0, port);
      const cutShort = isDue && progress < 1;
      const smoothing = scrub !== true ? scrub : cutShort || this.#cutShort ? CATCH_UP : 0;
      if (progress !== before || isFirst || cutShort !== this.#cutShort) {
        this.player.scrub(
          cutShort ? 1 : progress,
          isFirst || (smoothing && this.#isUnseen()) ? 0 : smoothing,
        );
      }
      this.#cutShort = cutShort;
    } else if (isFirst && !progress && this.player.progress()) {
      // Taken over from a timeline that had played, on a page that is now short of the start.
      this.#act(options.toggleActions?.[3]);
    }

    if (progress === before) return;
    if (!before) this.#pass(0);
    if (before === 1) this.#pass(2);
    if (onUpdate) this.#tell(() => onUpdate(progress, this.element));
    if (progress === 1) this.#pass(1);
    if (!progress) this.#pass(3);
  }

  /** The browser would scroll to make up for a pin that changes size, and so scrub it further. */
  #suspendAnchoring(isHeld: boolean, { element }: Port): void {
    if (!isHeld) this.#unanchored = void this.#unanchored?.dispose();
    else if (!this.#unanchored) {
      this.#unanchored = this.spec.scope.child();
      if (MOVES_CONTENT.test(this.player.slots.join()))
        this.#unanchored.add(holdStyles(element, { "overflow-anchor": "none" }));
    }
  }

  #isUnseen(): boolean {
    return this.watchesItself && this.isOffScreen;
  }

  #pass(edge: 0 | 1 | 2 | 3): void {
    const { options } = this.spec;
    if (options.once && this.#entered && edge !== 1) return;
    this.#entered = true;
    if (!options.scrub)
      this.#act(options.toggleActions ? options.toggleActions[edge] : edge ? "none" : "play");
    const callback = options[CALLBACKS[edge]];
    if (callback) this.#tell(() => callback(this.element));
  }

  #act(action: Action = "none"): void {
    // What a jump has passed needs no tween, and must not hold up the stagger of what is on screen.
    const isPassed = this.#progress === 1 && this.#isUnseen();
    if (action === "complete" || (action === "play" && isPassed)) this.player.finish();
    else if (action !== "none") this.player[action]();
  }

  /** After the paint, so that the callback finds the page up to date and may do anything. */
  #tell(callback: () => void): void {
    schedule(NOTIFY, () => this.spec.scope.disposed || callback());
  }
}
