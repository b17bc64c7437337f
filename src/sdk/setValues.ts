import { currentOwner, ownedScope, type Owner } from "../context/owner";
import type { Scope } from "../context/Scope";
import { repaint } from "./batch";
import { checkVars } from "./config/checkVars";
import { findTargets } from "./config/targets";
import type { Target, Vars } from "./config/types";
import { warn } from "./MotionError";
import { liveStep } from "./mount/liveStep";
import { rootOf } from "./Plan";
import { Playback } from "./playback/Playback";
import { composeScore } from "./playback/score";
import type { Stage } from "./playback/Stage";

interface Setting {
  keys: string;
  owner?: Scope;
  scope: Scope;
}

const byTarget = new WeakMap<object, Setting[]>();

/** For `killAll`. Weak, so that a removed element and its values can be collected without one. */
let everySetting: WeakRef<Scope>[] = [];

/** `Motion.set`: a finished playback that later timelines take for the resting state. */
export function setValues(target: Target, vars: Vars): void {
  const owner: Owner | undefined = currentOwner();
  const targets = findTargets(target, rootOf({ owner }));
  const set = checkVars(vars, "vars", targets[0]);
  if (!targets[0]) return warn(undefined, `Motion.set: nothing matches ${target}.`);
  const driven = { scrubbed: false, reveals: false };
  const step = liveStep({ config: { set }, still: true }, targets, 0, driven);
  const score = composeScore([{ step }], [0], 0);
  const stage: Stage = {
    ...driven,
    still: true,
    entrance: false,
    lasting: true,
    rank: 0,
    speed: 1,
    delay: 0,
    scoreFor: () => score,
    onChange() {},
  };
  const keys = Object.keys(set).sort().join();

  const superseded = targets.map((item, index) => {
    const scope = ownedScope();
    const playback = new Playback(stage, [{ step, target: item, index, targets }]);
    scope.add(() => playback.dispose(true));
    playback.run(1);
    const older = (byTarget.get(item) ?? []).filter((other) => !other.scope.disposed);
    byTarget.set(item, [...older, { keys, owner: owner?.scope, scope }]);
    everySetting.push(new WeakRef(scope));
    return older.find((other) => other.keys === keys && other.owner === owner?.scope);
  });
  // Relative values have to be read before what they build on goes.
  repaint();
  for (const setting of superseded) setting?.scope.dispose();
  repaint();
  if (superseded.some(Boolean)) everySetting = everySetting.filter((ref) => ref.deref()?.disposed === false);
}

export function unsetAll(): void {
  for (const ref of everySetting.splice(0)) ref.deref()?.dispose();
}
