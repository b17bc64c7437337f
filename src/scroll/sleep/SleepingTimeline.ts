import { MOUNT, PAINT, schedule } from "../../sdk/batch";
import { groupBy } from "../../sdk/groupBy";
import { revealing } from "../../sdk/mount/keepReachable";
import { wakeSquatters } from "../../sdk/mount/mount";
import { mountNow } from "../../sdk/mount/requestMount";
import type { Plan } from "../../sdk/Plan";
import { paintSparsely } from "../../sdk/render/paintSparsely";
import { readTransitions } from "../../sdk/render/transitions";
import { blockFor, vacate } from "./dormitory";
import { Sleeper } from "./Sleeper";

const toVeil: Sleeper[][] = [];
const woken: Sleeper[] = [];

function veilAll(): void {
  const due = toVeil
    .splice(0)
    .flat()
    .filter((sleeper) => sleeper.isAsleep);
  for (const sleeper of due) sleeper.transitions = readTransitions(getComputedStyle(sleeper.target));
  paintSparsely(due, (sleeper) => sleeper.veil());
  for (const sleeper of due) sleeper.veil();
}

/** Wakes the sleepers whose targets have another reveal. */
function wakeShared(): void {
  for (const playbacks of revealing) wakeSquatters(playbacks);
}

function mountWoken(): void {
  const due = woken.splice(0);
  for (const [timeline, sleepers] of groupBy(due, ({ timeline }) => timeline))
    timeline.mount(sleepers.map(({ index }) => index));
  // Only now, so that the position index is never empty in between.
  for (const { block } of due) vacate(block);
  // After their tracks have painted: a card that lost its layer for a moment would cost a layout of its list.
  schedule(PAINT, () => due.forEach((sleeper) => sleeper.leave()));
}

/** The targets of one timeline that have not been mounted yet. */
export class SleepingTimeline {
  readonly sleepers: Sleeper[];
  readonly #plan: Plan;
  #unmounted: number;

  /** `veils`: the timeline starts invisible, so its targets are hidden while they sleep. */
  constructor(plan: Plan, targets: HTMLElement[], veils: boolean) {
    this.#plan = plan;
    this.#unmounted = targets.length;
    this.sleepers = targets.map((target, index) => new Sleeper(target, index, this, blockFor(target)));
    if (veils) toVeil.push(this.sleepers);
    schedule(MOUNT, wakeShared);
    schedule(PAINT, veilAll);
  }

  wake(): void {
    for (const sleeper of this.sleepers) sleeper.wake();
  }

  /** Has a sleeper that has just woken mounted with the next flush. */
  admit(sleeper: Sleeper): void {
    woken.push(sleeper);
    schedule(MOUNT, mountWoken);
  }

  mount(indices: number[]): void {
    const plan = this.#plan;
    if (plan.asleep !== this) return;
    this.#unmounted -= indices.length;
    if (!this.#unmounted) plan.asleep = undefined;
    mountNow(plan, false, indices);
  }

  dispose(): void {
    this.#plan.asleep = undefined;
    for (const sleeper of this.sleepers.splice(0)) {
      if (sleeper.isAsleep) vacate(sleeper.block);
      sleeper.isAsleep = false;
      sleeper.leave();
    }
  }
}
