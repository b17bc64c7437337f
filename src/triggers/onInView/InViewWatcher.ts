import { watch } from "../../scroll/positionIndex";
import { Watcher } from "../../scroll/Watcher";
import { NOTIFY, schedule } from "../../sdk/batch";
import type { Player } from "../../sdk/playback/Player";
import { needed } from "./locateInView";
import { Relay, type Lookout } from "./Lookout";

/** Where an element is, seen from the window. Of two answers, the greater holds. */
const IN_VIEW = 0;
const PASSED = 1;
const AHEAD = 2;
/** A watcher that it depends on has yet to be measured, later in this flush. */
const UNKNOWN = 3;

/** With `adaptive`: the windows a second from which it hurries, and how many times as fast it plays at most. */
const BRISK = 2;
const MOST_HASTE = 3;

/** Where the part of a watcher's element is that begins `lead` px in and stops `trail` px short of its end. */
function sideOf({ port, start, end, ancestry }: Watcher, lead = 0, trail = 0): number {
  if (!port) return UNKNOWN;
  if (isNaN(start)) return AHEAD;
  if (ancestry?.fixed && port.isPage) return IN_VIEW;
  // No scrolling can bring anything nearer than the scroller's end does.
  if (port.position < start + lead && !port.isAtEnd) return AHEAD;
  if (ancestry?.sticks && port.axis === "y") return IN_VIEW;
  return port.position > Math.max(end - trail, 0) ? PASSED : IN_VIEW;
}

/** Plays as one element comes into view, through every scroller that it is in. */
export class InViewWatcher extends Watcher {
  declare readonly spec: Lookout;
  #side = UNKNOWN;
  #visits = 0;
  #across?: Relay;

  constructor(
    element: Element,
    spec: Lookout,
    readonly player: Player,
    /** The elements that share its player and are in view; none if it has the player to itself. */
    readonly company?: Set<Element>,
  ) {
    super(element, spec);
    this.order = player.order;
  }

  override measured(): void {
    const { spec } = this;
    if (!this.#across && (spec.scroller ?? this.ancestry?.x)) {
      watch((this.#across = new Relay(this.element, spec.across, () => this.update())), spec.scope);
    }
    // The index has no more to say of an element without a box.
    if (isNaN(this.start)) this.#moveTo(AHEAD);
  }

  update(): void {
    const axes = this.#across ? [this, this.#across] : [this];
    const own = Math.max(...axes.map((watcher) => sideOf(watcher)));
    const isNested = this.#across ?? !this.port?.isPage;
    this.spec.nested[isNested && own === IN_VIEW ? "add" : "delete"](this);
    this.#moveTo(own || Math.max(...axes.map((watcher) => this.#sideOfScrollers(watcher))));
  }

  /** Where the element is in the windows of the scrollers around its own. */
  #sideOfScrollers(watcher: Watcher): number {
    const { spec } = this;
    const need = needed(spec.options.threshold ?? 0.1, watcher.size, watcher.port!.view) - 1;
    let side = IN_VIEW;
    let lead = 0;
    for (let inner = watcher; !side && !inner.port!.isPage;) {
      lead += inner.offset - inner.port!.position;
      inner = spec.frameOf(inner.scroller, inner.axis);
      side = sideOf(inner, Math.max(lead + need, 0), Math.max(inner.size - lead - watcher.size + need, 0));
    }
    return side;
  }

  get #isUnseen(): boolean {
    return isNaN(this.start) || this.isOffScreen || !!this.#across?.isOffScreen || this.spec.nested.has(this);
  }

  #moveTo(side: number): void {
    const before = this.#side;
    if (side === before || side === UNKNOWN) return;
    this.#side = side;
    const { player, company, element, spec } = this;
    const { reset, once = !reset, skipInitial, onEnter, onLeave } = spec.options;
    company?.[side ? "delete" : "add"](element);
    if (!side) this.#visits++;
    if (once && this.#visits > 1) return;

    const callback = side ? before === IN_VIEW && onLeave : onEnter;
    // After the paint, so that the callback finds the page up to date and may do anything.
    if (callback) schedule(NOTIFY, () => spec.scope.disposed || callback(element as HTMLElement));

    const isFirst = before === UNKNOWN;
    // Set up anew, as after a breakpoint, it leaves be what has been sent back since it played.
    if (isFirst && once && player.reversed()) return;
    const isUnseen = side && this.#isUnseen;
    if (isFirst && skipInitial && !isUnseen) player.finish();
    else if (!side) player.play(this.#haste());
    else if (!once && reset !== (side === AHEAD ? "top" : "bottom")) {
      if (company?.size || !(player.progress() || player.isActive())) return;
      if (isUnseen && !company) player.reset();
      else if (!isFirst) player.reverse();
    } else if (side === PASSED && before !== IN_VIEW) {
      // What a jump has passed needs no tween, and must not hold up the stagger of what is on screen.
      player[isUnseen && !company ? "finish" : "play"]();
    }
  }

  #haste(): number {
    if (!this.spec.options.adaptive) return 1;
    const paces = [this.port, this.#across?.port].map((port) => (port ? port.speed / port.view : 0));
    return Math.min(Math.max(...paces, BRISK) / BRISK, MOST_HASTE) || 1;
  }
}
