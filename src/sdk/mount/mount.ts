import type { Scope } from "../../context/Scope";
import { watchMedia } from "../config/media";
import { resolveConfig } from "../config/resolveConfig";
import { settingsListeners } from "../config/settings";
import { findTargets, isElement } from "../config/targets";
import type { ScrollRange } from "../defineTrigger";
import { warn } from "../MotionError";
import { rootOf, type Plan } from "../Plan";
import type { LiveStep, Member } from "../playback/clips";
import { Playback } from "../playback/Playback";
import { Player } from "../playback/Player";
import { composeScore, type Score, type ScoreItem } from "../playback/score";
import type { Stage } from "../playback/Stage";
import { ARRIVES, EXITS, UNCOVERS } from "../render/compileRecipe";
import { attachTrigger, type Binding } from "./attachTrigger";
import { cast } from "./cast";
import { keepReachable } from "./keepReachable";
import { liveStep } from "./liveStep";
import { mountEffects } from "./mountEffects";

/**
 * Puts a timeline on the page as it applies now; `remount` is called when that may have changed.
 * `seen`: the visitor has already seen the content, so an entrance must not hide it again.
 */
export function mount(plan: Plan, scope: Scope, remount: () => void, seen: boolean): true {
  const { name } = plan;
  const parsing = document.readyState === "loading";
  const tools = {
    name,
    select: (target: unknown) => findTargets(target, rootOf(plan)).filter(isElement),
    // What is missing may be further down a document that is still being parsed.
    warn: (problem: string) => void (parsing || warn(name, problem)),
    showRange: (range: ScrollRange) => void plan.ranges.push(range),
  };
  settingsListeners.add(remount);
  scope.add(() => {
    settingsListeners.delete(remount);
    if (plan.playbacks[0]) plan.previous = plan.playbacks;
    plan.playbacks = [];
    plan.ranges = [];
  });
  if (parsing) {
    scope.listen(document, "readystatechange", () => {
      for (const step of plan.steps) step.targets = findTargets(step.target, rootOf(plan));
      remount();
    });
  }

  const found = (target: unknown, count: number): boolean => {
    if (!count) tools.warn(`nothing matches ${typeof target === "string" ? `"${target}"` : "the target"}.`);
    return count > 0;
  };
  const resolved = plan.steps.map(({ config, target, targets }) =>
    config && found(target, targets.length) ? resolveConfig(config, scope, remount) : undefined,
  );
  const present = resolved.filter((step) => !!step);
  const animated = [...new Set(plan.steps.flatMap((step, index) => (resolved[index] ? step.targets : [])))];
  const still = present.every((step) => step.still);
  const bindings = plan.triggers.flatMap(({ trigger, options }): Binding[] => {
    const { target, media } = options;
    if (media && !watchMedia(media, scope, remount)) return [];
    const watched = target === undefined ? animated : tools.select(target);
    if (!present[0] || !found(target, watched.length)) return [];
    const each = options.each ?? (trigger.each !== false && target === undefined && !present[1]);
    const role = trigger.role?.(options, { targets: animated, reducedMotion: still }) ?? "toggle";
    return [{ trigger, options, watched, each, role }];
  });
  if (!present[0] || (plan.triggers[0] && !bindings[0])) {
    // Coming back, only what has been revealed stays so; a hover or a loop starts afresh.
    plan.previous = plan.previous.filter(
      ({ stage, finished }) => stage.reveals && stage.entrance && finished,
    );
    return true;
  }

  const roles = bindings.map((binding) => binding.role).join();
  const driven = { reveals: /reveal|scrub|story/.test(roles), scrubbed: /scrub|story|follow/.test(roles) };
  const steps: LiveStep[] = [];
  const items = plan.steps.flatMap((item, index): ScoreItem[] => {
    const config = resolved[index];
    if (config) steps.push(liveStep(config, item.targets, steps.length, driven));
    return config || !item.config ? [{ ...item, step: config && steps.at(-1) }] : [];
  });

  const playbacks: Playback[] = [];
  const triggerScope = scope.child();
  const members = steps.flatMap((step) => {
    const { targets } = step;
    const own = targets.map((target, index): Member => ({ step, target, index, targets }));
    const effectTools = {
      ...tools,
      scope,
      onRestore: (undo: () => void) => scope.add(() => plan.restore && undo()),
      dropTriggers: () => triggerScope.dispose(),
    };
    mountEffects(step, own, effectTools, (member) => {
      if (!scope.disposed) playbacks.find((playback) => playback.members.includes(member))?.layOut();
    });
    return own;
  });

  const splitter = bindings.find((binding) => binding.each);
  const groups = splitter && cast(members, splitter.watched);
  const intents = steps.map((step) => step.recipe.intent);
  if (members.some((member) => member.effects?.some((effect) => effect.render))) intents.push(UNCOVERS);
  const delay = plan.single && !driven.scrubbed ? (steps[0]!.config.delay ?? 0) : 0;
  const scores = new Map<string, Score>();
  const stage: Stage = {
    ...driven,
    still,
    entrance:
      !intents.includes(EXITS) && Math.max(...new Set(intents)) >= (driven.scrubbed ? UNCOVERS : ARRIVES),
    split: !!groups,
    resting: still && driven.scrubbed && !roles.includes("story"),
    speed: plan.speed,
    delay,
    // Several targets in one playback are staggered within it instead.
    stagger:
      groups?.size === members.length && !members[0]!.effects?.[0]?.targets
        ? steps[0]!.config.stagger
        : undefined,
    onChange: plan.onChange,
    scoreFor(cycles) {
      const key = cycles.join();
      if (!scores.has(key))
        scores.set(key, composeScore(items, cycles, plan.single ? (steps[0]!.config.delay ?? 0) : 0));
      return scores.get(key)!;
    },
  };

  scope.add(() => playbacks.forEach((playback) => playback.dispose(plan.restore)));
  const byWatched = new Map<object, Playback>();
  for (const [watched, group] of groups ?? [[plan, members] as const]) {
    byWatched.set(watched, playbacks[playbacks.push(new Playback(stage, group)) - 1]!);
  }
  const previous = new Map(plan.previous.map((playback) => [playback.members[0]!.target, playback]));
  for (const playback of playbacks) {
    const old = previous.get(playback.members[0]!.target);
    if (old && !stage.resting) playback.resume(old, old.finished && !plan.grew);
  }
  plan.playbacks = playbacks;
  plan.previous = [];
  plan.grew = false;

  if (stage.reveals) keepReachable(stage, playbacks, scope);
  const showsAtOnce =
    stage.reveals && stage.entrance && (seen ? !stage.scrubbed : still && !roles.includes("story"));
  if (showsAtOnce) new Player(playbacks).finish();
  for (const binding of bindings) {
    // The trigger still runs, for its callbacks and its pin, but has nothing to move.
    const idle = still && binding.role !== "toggle" && (showsAtOnce || stage.resting);
    const shared = { ...tools, scope: triggerScope, entrance: stage.entrance, reducedMotion: still };
    attachTrigger(
      binding,
      shared,
      playbacks,
      binding.watched === splitter?.watched ? byWatched : undefined,
      idle,
    );
  }
  return true;
}
