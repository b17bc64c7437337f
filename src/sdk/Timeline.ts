import { currentOwner, ownedScope } from "../context/owner";
import { tell } from "../context/Roster";
import { flush, NOTIFY, repaint, schedule } from "./batch";
import { callback, invalid, list, number, seconds, string } from "./config/check";
import { suggest } from "./config/suggest";
import type { Position, Target } from "./config/types";
import { about } from "./MotionError";
import { wakeNow } from "./mount/keepReachable";
import { requestMount, unmount } from "./mount/requestMount";
import {
  plans,
  progressListeners,
  rootOf,
  targetsOf,
  type Plan,
  type PlannedStep,
  type PlannedTrigger,
} from "./Plan";
import { checkPosition, limitSteps, planStep } from "./planning";
import type { Playback } from "./playback/Playback";
import { Player } from "./playback/Player";
import type { TimelineControls, TimelineInfo } from "./TimelineControls";

/** For lists that are replaced rather than changed. */
const NONE: never[] = [];

/** The user's handle on a timeline. Each method is described in `TimelineControls`. */
export class Timeline implements TimelineControls {
  readonly #plan: Plan;
  #finished?: { promise: Promise<void>; resolve: () => void };

  /** Without steps it is a timeline that has already ended, as on a server. */
  constructor(name: string, steps?: PlannedStep[], single = false) {
    const scope = ownedScope();
    const announce = (): void => {
      this.#settle();
      tell(progressListeners, name);
    };
    const plan: Plan = (this.#plan = {
      name,
      timeline: this,
      scope,
      owner: currentOwner(),
      steps: steps ?? [],
      triggers: NONE,
      single,
      rank: 0,
      speed: 1,
      restore: true,
      playbacks: [],
      previous: NONE,
      ranges: [],
      onChange: announce,
    });
    if (!steps) {
      scope.dispose();
      return;
    }
    plans.register(name, plan);
    scope.add(() => {
      unmount(plan);
      plans.unregister(name, plan);
      plan.steps = plan.previous = [];
      schedule(NOTIFY, announce);
    });
    requestMount(plan);
  }

  /** The chain method for a trigger, or the one that says it is missing. */
  static chain(
    planTrigger: (args: unknown[], name: string) => PlannedTrigger,
  ): (this: Timeline, ...args: unknown[]) => Timeline {
    return function (...args) {
      return this.#extend((plan) => {
        const planned = planTrigger(args, plan.name);
        // `concat` allocates exactly, which counts when ten thousand timelines wait.
        plan.triggers = plan.triggers.concat(planned);
      });
    };
  }

  #extend(change: (plan: Plan) => void): this {
    const plan = this.#plan;
    if (plan.scope.disposed) return this;
    try {
      about(plan.name, () => change(plan));
    } catch (error) {
      // Half a chain would hide its targets with nothing to play it.
      if (!plan.rank) plan.scope.dispose();
      throw error;
    }
    requestMount(plan);
    return this;
  }

  #append(make: (plan: Plan) => PlannedStep): this {
    return this.#extend((plan) => {
      const step = make(plan);
      limitSteps(plan.steps, step);
      plan.steps.push(step);
      plan.grew = true;
    });
  }

  #playbacks(): Playback[] {
    flush();
    wakeNow([this.#plan.asleep]);
    return this.#plan.playbacks;
  }

  #control(act: (player: Player, playbacks: Playback[]) => void): this {
    const playbacks = this.#playbacks();
    if (!this.#plan.scope.disposed) about(this.#plan.name, () => act(new Player(playbacks), playbacks));
    flush();
    return this;
  }

  /** Jumps to `position`, if there is one, and then acts. */
  #from(position: Position | undefined, act?: "play" | "pause" | "reverse"): this {
    return this.#control((player, playbacks) => {
      for (const playback of position === undefined ? [] : playbacks) {
        const { labels, span } = playback.score;
        const names = Object.keys(labels);
        const text = String(position).trim();
        if (typeof position === "string" && !names.includes(text) && !/^[\d.]/.test(text)) {
          invalid(position, "position", "a time or label", suggest(text, names));
        }
        const time = names.includes(text) ? labels[text]! : seconds(position, "position");
        playback.seek(act === "reverse" && !position ? span : time, true);
      }
      if (act) player[act]();
    });
  }

  play(from?: Position): this {
    return this.#from(from, "play");
  }

  pause(at?: Position): this {
    return this.#from(at, "pause");
  }

  reverse(from?: Position): this {
    return this.#from(from, "reverse");
  }

  seek(position: Position): this {
    return this.#from(position);
  }

  restart(): this {
    return this.#control((player) => player.restart());
  }

  progress(): number;
  progress(value: number): this;
  progress(value?: number): number | this {
    if (value === undefined) return new Player(this.#playbacks()).progress();
    return this.#control((_, playbacks) => {
      const progress = Math.min(number()(value, "progress"), 1);
      for (const playback of playbacks) playback.seek(progress * playback.score.span);
    });
  }

  time(): number;
  time(value: number): this;
  time(value?: number): number | this {
    if (value === undefined) return rounded(this.progress() * this.duration());
    return this.#control((_, playbacks) => {
      const time = seconds(value, "time");
      for (const playback of playbacks) playback.seek(time);
    });
  }

  timeScale(): number;
  timeScale(value: number): this;
  timeScale(value?: number): number | this {
    if (value === undefined) return this.#plan.speed;
    return this.#control((_, playbacks) => {
      this.#plan.speed = number(0)(value, "timeScale");
      for (const { stage } of playbacks) stage.speed = this.#plan.speed;
    });
  }

  duration(): number {
    return rounded(this.#playbacks().reduce((longest, { score }) => Math.max(longest, score.span), 0));
  }

  isActive(): boolean {
    return new Player(this.#playbacks()).isActive();
  }

  reversed(): boolean {
    return new Player(this.#playbacks()).reversed();
  }

  getName(): string {
    return this.#plan.name;
  }

  add(target: Target, config: unknown, position?: Position): this {
    return this.#append((plan) => planStep(target, config, rootOf(plan), position));
  }

  label(name: string, position?: Position): this {
    return this.#append(() => ({
      targets: [],
      label: string(name, "label"),
      position: checkPosition(position),
    }));
  }

  call<Params extends unknown[]>(
    fn: (...params: Params) => void,
    params?: Params | null,
    position?: Position,
  ): this {
    return this.#append(() => {
      callback(fn, "callback");
      const values = list(params ?? [], "params") as Params;
      return {
        targets: [],
        call: () => fn(...values),
        position: checkPosition(position),
      };
    });
  }

  get finished(): Promise<void> {
    if (!this.#finished) {
      let resolve!: () => void;
      this.#finished = { promise: new Promise((settle) => (resolve = settle)), resolve };
      // A server has no frame to wait for, and no flush.
      if (this.#plan.scope.disposed) resolve();
      else schedule(NOTIFY, this.#plan.onChange);
    }
    return this.#finished.promise;
  }

  #settle(): void {
    const atAnEnd = ({ running, finished, time, direction }: Playback): boolean =>
      !running && (finished || (!time && direction < 0));
    if (!this.#finished || this.#plan.asleep || !this.#plan.playbacks.every(atAnEnd)) return;
    this.#finished.resolve();
    this.#finished = undefined;
  }

  inspect(): TimelineInfo {
    this.#playbacks();
    const plan = this.#plan;
    return {
      targets: [...targetsOf(plan)],
      triggers: plan.triggers.map(({ trigger }) => trigger.name),
      ranges: plan.ranges.map(({ element, scroller, axis, start, end }) => ({
        element,
        scroller,
        axis,
        start,
        end,
      })),
    };
  }

  kill(restore = true): void {
    if (!restore) this.#playbacks();
    this.#plan.restore = restore;
    this.#plan.scope.dispose();
    repaint();
  }
}

const rounded = (time: number): number => +time.toFixed(6);
