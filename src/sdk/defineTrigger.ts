import type { Scope } from "../context/Scope";
import type { Checks } from "./config/check";
import type { ElementTarget } from "./config/types";
import type { Plan } from "./Plan";
import type { Player } from "./playback/Player";

/** Options that every trigger takes. They are dealt with before a trigger sees its own. */
export interface TriggerOptions {
  /** What is watched. Default: the animated elements. */
  target?: ElementTarget;
  /** One independent playback an element. Default: for most triggers, true with one step and no `target`. */
  each?: boolean;
  /** A media query or breakpoint name, outside which the trigger is off. Default: everywhere. */
  media?: string;
  /** The trigger starts once this promise settles, or this function returns true. Default: at once. */
  waitFor?: PromiseLike<unknown> | (() => unknown);
}

/** The stretch of scrolling that a trigger follows. */
export interface ScrollRange {
  readonly element: Element;
  /** What scrolls; the root element for the page. */
  readonly scroller: Element;
  readonly axis: "x" | "y";
  /** Scroll positions in px; NaN while the element has no box. */
  readonly start: number;
  readonly end: number;
}

/** What a trigger gets for one playback. */
export interface Cue {
  /** The timeline's name. */
  name: string;
  /** What to watch: one element under `each`. Empty for a timeline of plain objects with no `target`. */
  elements: HTMLElement[];
  /** Whether the timeline has a player for each watched element. */
  each: boolean;
  player: Player;
  /** Takes the undo of everything the trigger sets up. All of a trigger's cues share it. */
  scope: Scope;
  /** Whether the watched element is the only one that this player animates. */
  watchesItself: boolean;
  /** Whether content is hidden or out of place until the timeline ends. */
  entrance: boolean;
  /** Whether motion is reduced. The player already jumps rather than travels. */
  reducedMotion: boolean;
  /** Looks elements up within the timeline's context. */
  select(target: unknown): HTMLElement[];
  /** Reports a state of the page, once. */
  warn(problem: string): void;
  /** Lists a range in `timeline.inspect()`. */
  showRange(range: ScrollRange): void;
}

/**
 * What a trigger's timelines are to the visitor, which decides what reduced motion, print and focus do.
 * - `toggle`: a state that the visitor changes.
 * - `reveal`: it plays as the page is read. An entrance shows at once when it cannot be waited for.
 * - `scrub`: scrolling sets its progress. Under reduced motion an entrance shows, and anything else rests.
 * - `story`: a scrub without which content cannot be reached, so it keeps following under reduced motion.
 * - `follow`: the pointer sets its progress. Under reduced motion it rests.
 */
export type TriggerRole = "toggle" | "reveal" | "scrub" | "story" | "follow";

/** A chain method. */
export interface Trigger<
  Name extends string = string,
  Options = unknown,
  Args extends unknown[] = [options?: Options & TriggerOptions],
> {
  readonly kind: "trigger";
  readonly name: Name;
  /** A check for each of its own options. Any other key is refused. */
  options?: Checks<Options>;
  /** Turns the chain method's arguments into options. Default: the first argument is the options. */
  parse?(...args: Args): object;
  /** Throws a `MotionError` for options that do not go together. */
  verify?(options: Options, timeline: string): void;
  /** False if `each` is off unless asked for. Default: true. */
  each?: boolean;
  /** Default: `toggle`. */
  role?(options: Options, page: { targets: object[]; reducedMotion: boolean }): TriggerRole;
  /** A timeline that replaces one of its name, on the same elements, goes on from that one's time. */
  continues?: boolean;
  /**
   * Offered to a timeline among many. True if the trigger will have each target mounted as it nears the screen.
   * @internal
   */
  postpone?(plan: Plan, options: Options): boolean;
  /** Connects one player, before the next paint. It may return an undo. */
  attach(cue: Cue, options: Options): void | (() => void);
}

export type AnyTrigger = Trigger<string, unknown, never>;

/** Makes a chain method, for `Motion.use`. */
export function defineTrigger<
  const Name extends string,
  Options = object,
  Args extends unknown[] = [options?: Options & TriggerOptions],
>(definition: Omit<Trigger<Name, Options, Args>, "kind">): Trigger<Name, Options, Args> {
  return { kind: "trigger", ...definition };
}
