import type { Loose } from "./config/Loose";
import type { Settings } from "./config/settings";
import type { BaseConfig, StepPlacement, Target, Vars } from "./config/types";
import type { Context, ContextRoot, ContextSetup } from "./createContext";
import type { AnyEffect } from "./defineEffect";
import type { AnyTrigger } from "./defineTrigger";
import type { Described, EffectHovers, TriggerHovers } from "./hovers";
import type { TimelineControls } from "./TimelineControls";

/** A plug-in that adds a static to `Motion`, or extends what it understands. */
export interface Service<Name extends string = string, Statics = unknown> {
  readonly kind: "service";
  readonly name: Name;
  /** Called by `Motion.use`; what it returns is put on `Motion`. */
  install(): Statics;
}

/** What `Motion.use` takes. */
export type Plugin = AnyTrigger | AnyEffect | Service;

type EffectKeys<Plugins> = {
  [
    Item in Plugins as Item extends { kind: "effect"; name: infer Name extends string } ? Name : never
  ]?: Item extends {
    check(input: infer Input, ...rest: never): unknown;
  }
    ? Input | false
    : never;
};

type LooseArguments<Args extends unknown[]> = { [Index in keyof Args]: Loose<Args[Index]> };

type ChainMethods<Plugins> = {
  [
    Item in Plugins as Item extends { kind: "trigger"; name: infer Name extends string } ? Name : never
  ]: Item extends {
    parse?(...args: infer Args): unknown;
  }
    ? (...args: LooseArguments<Args>) => TimelineWith<Plugins>
    : never;
};

type Statics<Plugins> = (
  Plugins extends Service<string, infer Added> ? (added: Added) => void : never
) extends (added: infer All) => void
  ? All
  : never;

/** A config, with the keys that the effects among `Plugins` add. */
export type ConfigWith<Plugins> = BaseConfig<EffectKeys<Plugins>> &
  Described<EffectKeys<Plugins>, EffectHovers>;

/** One step of a timeline. */
export type StepWith<Plugins> = ConfigWith<Plugins> & StepPlacement;

/** A timeline, with the chain methods that the triggers among `Plugins` add. */
export type TimelineWith<Plugins> = TimelineControls<Loose<ConfigWith<Plugins>>> &
  Described<ChainMethods<Plugins>, TriggerHovers>;

export interface MotionCore<Plugins> {
  /** Makes a timeline of one step. It replaces one of the same name on any of the same elements. */
  (name: string, target: Target, config: Loose<ConfigWith<Plugins>>): TimelineWith<Plugins>;
  /** Makes a timeline of steps that run one after another. */
  (name: string, steps: readonly Loose<StepWith<Plugins>>[]): TimelineWith<Plugins>;
  /** The newest timeline of that name. Throws if there is none. */
  (name: string): TimelineWith<Plugins>;
  /** The newest timeline of that name, if there is one. */
  get(name: string): TimelineWith<Plugins> | undefined;
  /** Every live timeline of that name, or of any name; oldest first. */
  getAll(name?: string): TimelineWith<Plugins>[];
  /** Whether a timeline of that name is live. */
  has(name: string): boolean;
  /** The names of the live timelines. */
  getNames(): string[];
  /** Ends every timeline of that name and restores the page. An unknown name is fine. */
  kill(name: string): void;
  /** Ends every timeline, undoes `set`, and stops smooth scroll's glide. */
  killAll(): void;
  /** Measures scroll positions again. Many calls in a frame cost one. */
  refreshScrollTriggers(): void;
  /** Owns what `setup` makes. Selectors inside resolve within `root`. */
  context(setup: ContextSetup, root?: ContextRoot): Context;
  /** Applies values at once. They are the resting values until their context, or `killAll`, ends them. */
  set(target: Target, vars: Vars): void;
  /** Changes settings for the whole page. */
  configure(settings: Loose<Settings>): void;
  /** Registers plug-ins, and returns `Motion` typed with what they add. */
  use<Added extends Plugin[]>(...plugins: Added): MotionWith<Plugins | Added[number]>;
}

/** `Motion`, with everything that `Plugins` add. */
export type MotionWith<Plugins> = MotionCore<Plugins> & Statics<Plugins>;
