/** Elements, in any of the ways to name them. A missing one (a null ref) is passed over. */
export type ElementTarget = string | Element | null | undefined | ArrayLike<ElementTarget | Node>;

/** What is animated: elements, or plain objects of numbers. */
export type Target = ElementTarget | object;

/** A value, or a function that gives one for each target. */
export type Value =
  | number
  | string
  | boolean
  | { method(index: number, target: HTMLElement, targets: HTMLElement[]): unknown }["method"]
  | object;

/** GSAP properties and CSS variables, with their values. */
export type Vars = Record<string, Value | undefined>;

export type EaseFunction = (progress: number) => number;

/** A GSAP or CSS name, `cubic-bezier()`, `steps()`, `spring()`, `[x1, y1, x2, y2]` or a function. */
export type Ease = string | readonly number[] | EaseFunction;

/** A time in seconds, a label, or GSAP's relative forms: `"-=0.3"`, `"<"`, `"intro+=0.2"`. */
export type Position = number | string;

export interface Keyframe extends Vars {
  /** Where the frame sits, from 0 to 1. Default: spread evenly. */
  offset?: number;
  /** The ease that leads into this frame. Default: the config's. */
  ease?: Ease;
}

export interface Stagger {
  /** Seconds between one element and the next. */
  each?: number;
  /** Seconds shared out among all elements. */
  amount?: number;
  /** Where the wave starts. Default: `"start"`. */
  from?: "start" | "center" | "edges" | "random" | "end" | number | [number, number];
  /** Rows and columns, for a wave in two dimensions. Default: one row. */
  grid?: "auto" | [number, number];
  /** Keeps a grid's wave to one axis. Default: both. */
  axis?: "x" | "y";
  /** Spaces the start times. Default: evenly. */
  ease?: Ease;
}

export interface Repeat {
  /** Further plays; -1 is endless. Default: -1. */
  times?: number;
  /** Seconds between plays. Default: 0. */
  delay?: number;
  /** Every other play runs backwards. Default: false. */
  yoyo?: boolean;
}

/** Follow the visitor's setting, or override it. */
export type ReducedMotion = "user" | "always" | "never";

/** The config keys that need no plug-in. `Extra` are the keys that effects add. */
export interface BaseConfig<Extra = unknown> {
  /** Start values. A property that has no end animates to its resting value. */
  from?: Vars;
  /** End values. A property that has no start animates from its resting value. */
  to?: Vars;
  /** Values that apply at once when the step starts. */
  set?: Vars;
  /** Values along the way. */
  keyframes?: readonly Keyframe[];
  /** Seconds. Default: 0.5. */
  duration?: number;
  /** Seconds before it starts. Default: 0. */
  delay?: number;
  /** Default: `"power1.out"`, and linear under scrub. */
  ease?: Ease;
  /** Seconds between elements, or a wave. Default: 0. */
  stagger?: number | Stagger;
  /** Further plays; -1 is endless. Default: 0. */
  repeat?: number | Repeat;
  /** A media query or breakpoint name, outside which the page is at rest. Default: everywhere. */
  media?: string;
  /** Changes by media query or breakpoint name; later keys win, and `false` switches it off. */
  responsive?: Record<string, (BaseConfig<Extra> & Extra) | false>;
  /** When motion is reduced, or a gentler config to play then. Default: `"user"`. */
  reducedMotion?: ReducedMotion | (BaseConfig<Extra> & Extra);
  /** `"compositor"` runs transform, opacity, filter and clip-path as Web Animations. Default: `"main"`. */
  renderer?: "main" | "compositor";
  /** Called when it leaves its start. */
  onStart?: () => void;
  /** Called after every change, with the progress from 0 to 1. */
  onUpdate?: (progress: number) => void;
  /** Called when it reaches its end. */
  onComplete?: () => void;
  /** Called when it enters another repetition. */
  onRepeat?: () => void;
  /** Called when it is back at its start. */
  onReverseComplete?: () => void;
}

export interface StepPlacement {
  /** What this step animates. */
  target: Target;
  /** When it starts. Default: after everything before it. */
  position?: Position;
  /** The fraction of the whole timeline that it fills, instead of a position. */
  range?: readonly [number, number];
}

/** A config that has passed its checks. Effects' keys are in it too. */
export interface CleanConfig extends Omit<
  BaseConfig,
  "ease" | "responsive" | "reducedMotion" | "repeat" | "stagger"
> {
  ease?: EaseFunction;
  stagger?: Stagger;
  repeat?: Repeat;
  responsive?: Record<string, CleanConfig | false>;
  reducedMotion?: ReducedMotion | CleanConfig;
  [effect: string]: unknown;
}
