import { attempt } from "../../context/attempt";
import { MOUNT, NOTIFY, schedule } from "../batch";
import { isElement } from "../config/targets";
import { plans, targetsOf, type Plan } from "../Plan";
import { liftCloak } from "./cloak";
import { mount } from "./mount";

const pending = new Set<Plan>();

/** Has a timeline put on the page, or put there anew, with the next flush. */
export function requestMount(plan: Plan): void {
  pending.add(plan);
  schedule(MOUNT, mountPending);
}

function mountPending(): void {
  const batch = [...pending].filter((plan) => !plan.scope.disposed);
  pending.clear();
  // Replacing waits until now, so that a mistake anywhere in the new chain leaves the old timeline be.
  new Set(batch.filter((plan) => !plan.mounted).map((plan) => plan.name)).forEach(replaceOlder);
  const live = batch.filter((plan) => !plan.scope.disposed);
  const seen = liftCloak(live.map(targetsOf));
  live.forEach((plan, index) => {
    plan.mounted?.dispose();
    const scope = (plan.mounted = plan.scope.child());
    // A timeline that cannot be set up must not leave its content hidden.
    const mounted = attempt(() => {
      mount(plan, scope, () => requestMount(plan), seen[index]!);
      return true;
    });
    if (!mounted) scope.dispose();
    schedule(NOTIFY, plan.onChange);
  });
}

/** Ends the timelines of a name that a newer one has taken over from, or whose elements have left. */
function replaceOlder(name: string): void {
  const all = plans.list(name);
  const claimed = new Map<object, Plan>();
  for (const plan of all[1] ? all.reverse() : []) {
    const targets = targetsOf(plan);
    const heir = claimed.get(targets.find((target) => claimed.has(target))!);
    const gone = plan !== all[0] && targets.every((target) => isElement(target) && !target.isConnected);
    if (heir) bequeath(plan, heir, targets);
    if (heir || gone) plan.scope.dispose();
    else if (!plan.mounted) for (const target of targets) claimed.set(target, plan);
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
