import { Motion, type Timeline } from "cuelight";
import { MARK, uncloak } from "./attributes";
import { createTimeline } from "./createTimeline";
import type { Markup } from "./readMarkup";

const NEVER_ANIMATED = `[${MARK}], script, style, template, br, cuelight-spacer`;
/** A marquee's copy of an item, which shows whatever the item does. */
const CLONE = "[data-cuelight-clone]";

/** The attributes under which an element has been revealed, so that it is not hidden again when it is put back. */
export const revealed = new WeakMap<Element, string>();

let count = 0;

/** Only the outermost: what an effect puts inside a match could match too, without end. */
function childrenOf(element: Element, selector: string): Element[] {
  let last: Element | undefined;
  return [...element.querySelectorAll(selector)].filter(
    (child) =>
      !last?.contains(child) && !child.matches(NEVER_ANIMATED) && !child.closest(CLONE) && (last = child),
  );
}

/** Marked elements that share one timeline. There is more than one only if the markup is `plain`. */
export class Group {
  readonly #name: string;
  #targets: Element[] = [];
  #timeline?: Timeline;

  constructor(
    readonly elements: Set<Element>,
    /** The elements' attributes, as text. */
    readonly signature: string,
    readonly markup: Markup,
  ) {
    this.#name = markup.name || `markup-${++count}`;
  }

  /** Returns the work that brings the timeline into line with the page, if there is any. */
  plan(): (() => void) | undefined {
    const old = this.#timeline;
    if (!this.elements.size) return void old?.kill();
    // The app has killed it.
    if (old && !Motion.getAll(this.#name).includes(old)) return;
    const { children } = this.markup;
    const elements = [...this.elements];
    const targets = children ? childrenOf(elements[0]!, children) : elements;
    if (!targets[0]) uncloak(elements[0]!);
    const before = this.#targets;
    if (targets.length === before.length && targets.every((target, index) => target === before[index]))
      return;
    return () => this.#animate(targets);
  }

  #animate(targets: Element[]): void {
    const old = this.#timeline;
    const progress = old && this.#sharedProgress(old);
    const heading = progress && old!.isActive() ? (old!.reversed() ? "reverse" : "play") : "pause";
    const before = new Set(this.#targets);
    if (!targets.some((target) => before.has(target))) old?.kill();
    this.#targets = targets;
    this.#timeline = targets[0] && createTimeline(this.#name, targets, this.markup, this.#triggerDefaults());
    if (progress) this.#timeline?.progress(progress)[heading]();
  }

  /** The progress that all targets of the next timeline start from. */
  #sharedProgress(old: Timeline): number {
    const { trigger, options } = this.markup;
    // Under the same name, a reveal takes over from the old one element by element.
    if (trigger === "inview" || (trigger === "scroll" && options.each)) return 0;
    const progress = old.progress();
    // Under `each` it is a mean, which is true of every target only at the end.
    return options.each && progress < 1 ? 0 : progress;
  }

  #triggerDefaults(): Record<string, unknown> {
    const { plain, children, trigger, options } = this.markup;
    if (plain) return { onEnter: (element: Element) => revealed.set(element, this.signature) };
    // Children come into view one by one, but it is their container that is hovered, clicked or scrolled.
    const watchesContainer =
      children && !/^(inview|pageexit)$/.test(trigger) && !options.each && !options.trigger;
    return watchesContainer ? { target: [...this.elements] } : {};
  }
}
