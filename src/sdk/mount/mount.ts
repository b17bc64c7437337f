import type { Scope } from "../../context/Scope";
import { settingsListeners } from "../hooks";
import type { Plan } from "../Plan";
import type { Member } from "../playback/clips";
import { Playback } from "../playback/Playback";
import { Player } from "../playback/Player";
import { squatters } from "../render/Ledger";
import { attachTrigger } from "./attachTrigger";
import { cast } from "./cast";
import { createStage } from "./createStage";
import { keepReachable } from "./keepReachable";
import { mountEffects } from "./mountEffects";
import { resolvePlan } from "./resolvePlan";
import { toolsFor } from "./toolsFor";

/**
 * Puts a timeline on the page as it applies now; `remount` is called when that may have changed.
 * `seen`: the visitor has already seen the content, so an entrance must not hide it again.
 * `only`: the indices of the targets to add, of a one-step timeline whose targets each watch themselves.
 */
export function mount(plan: Plan, scope: Scope, remount: () => void, seen: boolean, only?: number[]): void {
  settingsListeners.join(remount, scope);
  const tools = toolsFor(plan);
  const resolved = resolvePlan(plan, tools, scope, remount);
  if (!resolved) {
    // Coming back, only what has been revealed stays so; a hover or a loop starts afresh.
    plan.previous = plan.previous.filter(
      ({ stage, finished }) => stage.reveals && stage.entrance && finished,
    );
    return;
  }

  const { steps, bindings, still } = resolved;
  const dropTriggers = (): void => {
    queueMicrotask(() => {
      if (scope.disposed) return;
      triggerScope.dispose();
      doWithoutTriggers(plan.playbacks);
    });
  };
  const members = steps.flatMap((step) => {
    const { targets } = step;
    const own = (only ?? [...targets.keys()]).map((index): Member => ({
      step,
      target: targets[index]!,
      index,
      targets,
    }));
    mountEffects(plan, own, tools, scope, dropTriggers);
    return own;
  });
  if (only) bindings[0]!.watched = members.map(({ target }) => target);
  const splitter = bindings.find((binding) => binding.each);
  const groups = splitter && cast(members, splitter.watched);
  const stage = createStage(plan, resolved, members, groups?.size);

  stage.crowded = !!only;

  const before = plan.playbacks.length;
  if (!before) scope.add(() => dropPlaybacks(plan));
  for (const group of groups?.values() ?? [members]) plan.playbacks.push(new Playback(stage, group));
  const playbacks = plan.playbacks.slice(before);
  resumePrevious(plan);
  if (stage.reveals) {
    keepReachable(plan.playbacks, scope);
    wakeSquatters(playbacks);
  }
  const showsAtOnce = stage.reveals && stage.entrance && (stage.scrubbed ? stage.resting : seen || still);
  if (showsAtOnce) new Player(plan.playbacks).finish();

  const triggerScope = scope.child();
  for (const binding of bindings) {
    // The trigger still runs, for its callbacks and its pin, but has nothing to move.
    const idle = still && binding.role !== "toggle" && (showsAtOnce || stage.resting);
    const owners = binding.watched === splitter?.watched ? [...groups!.keys()] : undefined;
    attachTrigger(plan, binding, { tools, scope: triggerScope, stage, playbacks, owners, idle });
  }
}

/** Has the timelines that wait for the same targets mounted too, in time to be measured with these. */
export function wakeSquatters(playbacks: Playback[]): void {
  for (const { members } of playbacks) for (const { target } of members) squatters.get(target)?.wake();
}

function dropPlaybacks(plan: Plan): void {
  for (const playback of plan.playbacks) playback.dispose(plan.restore);
  plan.previous = plan.playbacks;
  plan.playbacks = [];
  plan.ranges = [];
}

function resumePrevious(plan: Plan): void {
  const previous = plan.previous[0] && new Map(plan.previous.map((old) => [old.members[0]!.target, old]));
  for (const playback of previous ? plan.playbacks : []) {
    const old = previous!.get(playback.members[0]!.target);
    if (!old || playback.stage.resting) continue;
    // The same timeline on another screen, rather than one that has replaced it or has grown.
    const isSame = old.stage.onChange === plan.onChange && !plan.grew;
    if (old.time || old.running || (isSame && old.direction < 0))
      playback.resume(old, old.finished && !plan.grew, isSame);
  }
  plan.previous = [];
  plan.grew = false;
}

/** With nothing left to play it, an entrance shows and anything else rests. */
function doWithoutTriggers(playbacks: Playback[]): void {
  for (const playback of playbacks) {
    playback.stage.resting = true;
    playback.scrub(playback.stage.entrance ? 1 : 0);
    playback.show();
  }
}
