import { isElement } from "../config/targets";
import type { Clip } from "../playback/clips";
import type { Playback } from "../playback/Playback";
import { boxesToClip, clipSideways } from "./clipSideways";
import { Interpolator } from "./Interpolator";
import { findLedger, ledgerOf, type Holder, type Ledger } from "./Ledger";
import { legacyColors } from "./legacyColors";
import { isChannel, readSlot, transformCache, writeSlot, type Slot } from "./slots";
import { frameSlots, holdTransform, releaseTransform } from "./transforms";
import { muteTransitions, noteTransitions, readTransitions } from "./transitions";

/** Where the playhead is, seen from one target. */
export const WAITING = 0;
export const MOVING = 1;
export const DONE = 2;

/** How a track is on the page: not at all, as a bare `opacity: 0`, or with its tweens built. */
export const ABSENT = 0;
export const VEILED = 1;
export const BUILT = 2;

const VEIL = ["opacity"];

/** What a track has found out about its target, to take a form. */
export interface Survey {
  form: number;
  slots: Slot[];
  computed?: CSSStyleDeclaration;
  transitions: string;
  /** The slots of its transform. */
  frame?: Slot[];
  /** What to clip while it may stick out. */
  boxes?: Element[];
}

/** Equal for values that look the same, such as `blur(0px)` and `none`. */
const looks = (value: unknown): string =>
  String(value)
    .replace(/^(blur|inset)\((0\D*)+$/, "none")
    .replace(/^-?0\D+$/, "0")
    .replace("inherit", "visible");

const isHidden = (target: object): boolean => (target as Element).checkVisibility?.() === false;

/** What one playback does to one target. */
export class Track implements Holder {
  phase = -1;
  form = ABSENT;
  slots: Slot[] = VEIL;
  ledger?: Ledger;
  /** Its values threw, so it leaves its target at rest. */
  broken = false;
  #veils = false;
  /** Built while hidden, when the browser tells neither an element's transform nor its size. */
  #blind = false;
  #rests = false;
  #built?: { parts: Interpolator[]; atRest: [Slot, string][]; unclip: (() => void)[] };

  constructor(
    readonly playback: Playback,
    readonly target: object,
    readonly clips: Clip[],
  ) {}

  get rank(): number {
    return this.playback.rank;
  }

  get built(): boolean {
    return !!this.#built;
  }

  /** It was built while hidden, and is not hidden now. */
  get isOutdated(): boolean {
    return this.#blind && this.built && !isHidden(this.target);
  }

  /** It waited under a veil, as one of a crowd, and has now been built. */
  get isOneOfMany(): boolean {
    return this.#veils && this.built;
  }

  /** `crowded`: so many are due at once that a veil is worth using in place of an invisible start. */
  wantedForm(crowded: boolean): number {
    const { clips, playback, phase } = this;
    if (phase !== DONE) this.#rests = false;
    if (phase < 0 || this.broken) return ABSENT;
    if (phase === MOVING || playback.stage.lasting) return BUILT;
    if (phase === WAITING) {
      if (!clips.some(({ step }) => step.recipe.posed)) return ABSENT;
      const canVeil = !clips[1] && clips[0]!.step.recipe.startsInvisible && isElement(this.target);
      this.#veils ||= canVeil && (crowded || !!playback.stage.crowded);
      return this.#veils ? VEILED : BUILT;
    }
    this.#rests ||= this.#endsAtRest();
    return this.#rests && !this.#outranksAnother() ? ABSENT : BUILT;
  }

  #endsAtRest(): boolean {
    if (this.clips.every(({ step }) => step.recipe.endsAtRest && !step.config.repeat?.yoyo)) return true;
    if (!this.#built) return false;
    this.ledger!.open();
    this.paint();
    return this.#built.atRest.every(([slot, value]) => looks(readSlot(this.target, slot)) === value);
  }

  /** Letting go would uncover an older timeline's values, such as the end of a fade-out. */
  #outranksAnother(): boolean {
    const slots = this.#allSlots();
    return this.neighbours().some(
      (other) =>
        other.rank < this.rank &&
        !(other.#rests && other.phase === DONE) &&
        !other.playback.stage.lasting &&
        other.slots.some((slot) => slots.includes(slot)),
    );
  }

  /** The other tracks that are writing to the target. */
  neighbours(): Track[] {
    const holders = findLedger(this.target)?.holders ?? [];
    return holders.filter((other): other is Track => other !== this && other instanceof Track);
  }

  #allSlots(): Slot[] {
    const { clips } = this;
    return clips[1]
      ? [...new Set(clips.flatMap(({ step }) => step.recipe.slots))]
      : clips[0]!.step.recipe.slots;
  }

  /** Shows the resting values, to be read. What `Motion.set` wrote counts as resting. */
  uncover({ slots, transitions }: Survey): void {
    const ledger = ledgerOf(this.target);
    noteTransitions(ledger, transitions);
    muteTransitions(ledger, slots);
    ledger.open();
    ledger.rest(slots);
    for (const other of this.neighbours()) if (other.playback.stage.lasting) other.paint();
  }

  /** The reads that need layout, done before a paint writes anything. */
  survey(form: number): Survey {
    const { target, playback, clips } = this;
    const slots = form === VEILED ? VEIL : this.#allSlots();
    const computed = isElement(target) ? getComputedStyle(target) : undefined;
    const builds = form === BUILT && computed;
    this.#blind = !!builds && isHidden(target);
    const slides = builds && playback.stage.reveals && clips.some(({ step }) => step.recipe.sideways);
    return {
      form,
      slots,
      computed,
      transitions: computed ? readTransitions(computed) : "",
      frame: builds && slots.some(isChannel) ? frameSlots(target as Element, computed) : undefined,
      boxes: slides ? boxesToClip(target as Element) : undefined,
    };
  }

  /** Takes the surveyed form. `resting` has the computed value of each style slot, read while uncovered. */
  take(survey: Survey, resting: string[] | undefined): void {
    const { form, slots, transitions, frame, boxes = [] } = survey;
    const { target } = this;
    const ledger = (this.ledger = ledgerOf(target));
    noteTransitions(ledger, transitions);
    muteTransitions(ledger, frame ? slots.concat(frame) : slots);
    if (frame) holdTransform(ledger, frame);
    // A compositor layer for each card of a crowd costs the main thread more than repainting them.
    if (frame && this.#veils) transformCache(target).force3D = false;
    this.slots = slots;
    ledger.hold(this);
    if (form === BUILT) {
      this.uncover(survey);
      // With the resting value inline, GSAP has no need to ask for computed style between our writes.
      resting?.forEach((value, index) => {
        const readable = legacyColors(value);
        // Cleared first, since Firefox keeps the old spelling of a colour that is set again.
        if (readable !== value) writeSlot(target, slots[index]!, "");
        if (value && !readSlot(target, slots[index]!)) writeSlot(target, slots[index]!, readable);
      });
      this.#build(boxes);
    }
    this.form = form;
  }

  #build(boxes: Element[]): void {
    const { clips, target } = this;
    const parts = clips.flatMap((clip) =>
      clip.step.recipe.segments.map((part) => new Interpolator(clip, part)),
    );
    const telling = new Set(clips.flatMap(({ step }) => step.recipe.telling));
    const atRest = [...telling].map((slot): [Slot, string] => [slot, looks(readSlot(target, slot))]);
    // What heads for the resting values reads them first, once `set` has had its say (`display`, for one).
    if (parts.some(({ segment }) => segment.toRest)) {
      for (const part of parts) if (part.segment.toRest || part.segment.end <= 0) part.show(1);
    }
    // The rest starts where finished timelines, then its own earlier steps, have left the target.
    for (const other of this.neighbours()) if (other.phase === DONE) other.paint();
    if (parts.some(({ segment }) => !segment.toRest)) for (const part of parts) part.show(1);
    this.#built = { parts, atRest, unclip: boxes.map(clipSideways) };
  }

  paint(): void {
    if (this.form === VEILED) return writeSlot(this.target, "opacity", "0");
    const parts = this.#built?.parts ?? [];
    const progress = parts.map((part) => part.progressAt(this.playback.progressOf(part.clip)));
    // What is yet to come shows its start, the earliest on top; over that goes what has begun, in order.
    for (let index = parts.length; index--;) {
      if (progress[index]! < 0) parts[index]!.show(parts[index]!.segment.end < 0 ? 1 : 0);
    }
    parts.forEach((part, index) => progress[index]! >= 0 && part.show(progress[index]!));
  }

  /** Takes back what it wrote, or with `restore` false leaves that to the page. */
  release(restore = true): void {
    const { ledger } = this;
    if (!ledger) return;
    if (restore) muteTransitions(ledger);
    this.#built?.unclip.forEach((unclip) => unclip());
    this.#built = this.ledger = undefined;
    this.form = ABSENT;
    ledger.release(this, restore);
    releaseTransform(ledger, restore);
  }
}
