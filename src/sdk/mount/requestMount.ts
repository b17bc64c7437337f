import { attempt, succeeds } from "../../context/attempt";
import { Scope } from "../../context/Scope";
import { MOUNT, NOTIFY, schedule } from "../batch";
import { findTargets, isElement } from "../config/targets";
import { plans, progressListeners, rootOf, targetsOf, type Plan } from "../Plan";
import { nextRank } from "../playback/Playback";
import { liftCloak } from "./cloak";
import { mount } from "./mount";

/** With more targets than this in one flush, triggers may put off those that are far from the screen. */
const CROWD = 64;

const pending = new Set<Plan>();

/** Has a timeline put on the page, or put there anew, with the next flush. */
export function requestMount(plan: Plan): void {
  plan.asleep?.dispose();
  pending.add(plan);
  schedule(MOUNT, mountPending);
}

export function unmount(plan: Plan): void {
  plan.asleep?.dispose();
  plan.mounted?.dispose();
  plan.mounted = undefined;
}

function mountPending(): void {
  const batch = [...pending].filter((plan) => !plan.scope.disposed);
  pending.clear();
  // Replacing waits until now, so that a mistake anywhere in the new chain leaves the old timeline be.
  new Set(batch.filter((plan) => !plan.rank).map((plan) => plan.name)).forEach(replaceOlder);
  const live = batch.filter((plan) => !plan.scope.disposed);
  const targets = live.map(targetsOf);
  const seen = liftCloak(targets);
  const isCrowd = targets.reduce((count, { length }) => count + length, 0) > CROWD;
  live.forEach((plan, index) => {
    if (!plan.rank && document.readyState === "loading") remountOnceParsed(plan);
    unmount(plan);
    plan.rank = nextRank();
    const [first] = plan.triggers;
    const sleeps = isCrowd && !seen[index] && attempt(() => first?.trigger.postpone?.(plan, first.options));
    if (!sleeps) mountNow(plan, seen[index]!);
    else if (progressListeners.size) schedule(NOTIFY, plan.onChange);
  });
}

/** `only`: the indices of the targets to mount, if the timeline is mounted in parts. */
export function mountNow(plan: Plan, seen: boolean, only?: number[]): void {
  const scope = (plan.mounted ??= new Scope());
  // A timeline that cannot be set up must not leave its content hidden.
  if (!succeeds(() => mount(plan, scope, () => requestMount(plan), seen, only))) {
    plan.asleep?.dispose();
    scope.dispose();
  }
  schedule(NOTIFY, plan.onChange);
}

function remountOnceParsed(plan: Plan): void {
  const parsing = plan.scope.child();
  parsing.listen(document, "readystatechange", () => {
    parsing.dispose();
    // Its set-up has failed, and said so.
    if (plan.mounted?.disposed) return;
    for (const step of plan.steps) step.targets = findTargets(step.target, rootOf(plan));
    requestMount(plan);
  });
}

/** Ends the timelines of a name that a newer one has taken over from, or whose elements have left. */
function replaceOlder(name: string): void {
  const all = plans.list(name).reverse();
  if (!all[1]) return;
  const claimed = new Map<object, Plan>();
  for (const plan of all) {
    const targets = targetsOf(plan);
    const heir = claimed.get(targets.find((target) => claimed.has(target))!);
    const gone = plan !== all[0] && targets.every((target) => isElement(target) && !target.isConnected);
    if (heir) bequeath(plan, heir, targets);
    if (heir || gone) plan.scope.dispose();
    else if (!plan.rank) for (const target of targets) claimed.set(target, plan);
  }
}

/** So that setting up twice, or again after a list has grown, does not hide what is already showing. */
function bequeath(old: Plan, heir: Plan, targets: object[]): void {
  const shared = heir.triggers.filter(({ trigger }) =>
    old.triggers.some((other) => other.trigger === trigger),
  );
  const heirs = new Set(targetsOf(heir));
  const same = heirs.size === targets.length && targets.every((target) => heirs.has(target));
  const continues = same && shared.some(({ trigger }) => trigger.continues);
  heir.previous = heir.previous.concat(
    old.playbacks.filter(
      ({ stage }) =>
        continues || (shared[0] && stage.split && stage.reveals && stage.entrance && !stage.scrubbed),
    ),
  );
}
