import type { Scope } from "../context/Scope";
import type { BaseConfig } from "./config/types";

/** What an effect gets for one element. */
export interface EffectContext {
  /** The timeline's name. */
  name: string;
  element: HTMLElement;
  /** The step's whole config, other effects' keys included. */
  config: Readonly<Record<string, unknown>>;
  /** Takes the undo of everything the effect sets up. */
  scope: Scope;
  /** Whether motion is reduced. */
  reducedMotion: boolean;
  /** Runs `undo` at the end, unless the timeline is killed with `kill(false)`. */
  onRestore(undo: () => void): void;
  /** Says that the instance's `targets` or `duration` have changed. Progress is kept. */
  update(): void;
  /** Ends the timeline's triggers, and with them its pin. */
  dropTriggers(): void;
  /** Looks elements up within the timeline's context. */
  select(target: unknown): HTMLElement[];
  /** Reports a state of the page, once. */
  warn(problem: string): void;
}

/** An effect at work on one element. */
export interface EffectInstance {
  /** What `from`, `to` and `stagger` apply to in place of the element. Those in an inner list move together. */
  targets?: object[];
  /** Seconds it takes where the config gives no `duration`. */
  duration?: number;
  /** Shows an eased progress. Called before every paint in which the playhead has moved. */
  render?(progress: number): void;
  /** False if nothing is missing before `render` reaches 1, so that focus, print and the page's end leave it be. */
  entrance?: boolean;
}

/** A config key. `Input` is what users write, and `Value` what `check` makes of it. */
export interface Effect<Name extends string = string, Input = unknown, Value = Input> {
  readonly kind: "effect";
  readonly name: Name;
  /** Cleans the user's value or throws a `MotionError`. It is not called for `false`, which means off. */
  check(input: Input, key: string, targets: object[]): Value;
  /** Config that this key stands for. Keys that the user wrote win. */
  expand?(this: void, value: Value, config: Readonly<Record<string, unknown>>): BaseConfig;
  /** Sets the effect up on one element, before the next paint. It should write, and not read layout. */
  mount?(context: EffectContext, value: Value): EffectInstance | void;
}

export type AnyEffect = Effect<string, unknown, unknown>;

/** Makes a config key, for `Motion.use`. */
export function defineEffect<const Name extends string, Input, Value = Input>(
  definition: Omit<Effect<Name, Input, Value>, "kind">,
): Effect<Name, Input, Value> {
  return { kind: "effect", ...definition };
}
