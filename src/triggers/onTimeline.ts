import { NOTIFY, schedule } from "../sdk/batch";
import { boolean, fraction, isObject, string } from "../sdk/config/check";
import { defineTrigger, type TriggerOptions, type TriggerRole } from "../sdk/defineTrigger";
import { MotionError } from "../sdk/MotionError";
import { requestMount } from "../sdk/mount/requestMount";
import { plans, progressListeners, type Plan } from "../sdk/Plan";
import { Player } from "../sdk/playback/Player";

export interface TimelineOptions {
  /** The other timeline's progress, from 0 to 1, at which this one plays. Default: 1. */
  at?: number;
  /** Mirrors the other timeline's progress instead. Default: false. */
  scrub?: boolean;
}

export interface Following extends TimelineOptions {
  name: string;
}

/** As long as cloaked content waits for its script. */
const PATIENCE_MS = 3000;
const ROUNDING = 1e-9;

/** The role that each trigger was last mounted with. */
const roles = new WeakMap<object, TriggerRole>();

const planWith = (options: object): Plan | undefined =>
  plans.list().find((plan) => plan.triggers.some((planned) => planned.options === options));

/** Of two instances of a component, each follows the timeline of its own context. */
function leaderOf(name: string, follower?: Plan): Plan | undefined {
  const all = plans.list(name).reverse();
  return all.find((plan) => plan.owner === follower?.owner) ?? all[0];
}

/** A follower is to the visitor what its leader is: after a reveal it is content, and after a toggle a state. */
function roleOf({ name, scrub }: Following, follower?: Plan): TriggerRole {
  const leader = leaderOf(name, follower);
  const { reveals = true, scrubbed, still, resting } = leader?.playbacks[0]?.stage ?? {};
  if (!reveals) return scrub && scrubbed ? "follow" : "toggle";
  return !scrub ? "reveal" : scrubbed && still && !resting ? "story" : "scrub";
}

/** Refuses a chain that leads from its last name back to its first. */
function refuseCycle(chain: string[], visited = new Set<string>()): void {
  const name = chain.at(-1)!;
  if (name === chain[0]) {
    const problem = `goes round in a circle: ${chain.join(" → ")}. Give one of them another trigger.`;
    throw new MotionError("timeline-cycle", "onTimeline", problem);
  }
  if (visited.has(name)) return;
  visited.add(name);
  // Only the newest: an older one of the name may be about to be replaced.
  for (const { trigger, options } of plans.list(name).at(-1)?.triggers ?? []) {
    if (trigger.name === "onTimeline") refuseCycle([...chain, (options as Following).name], visited);
  }
}

/** Plays when another timeline passes a progress, and reverses when that passes back. */
export const onTimeline = /* @__PURE__ */ defineTrigger<
  "onTimeline",
  Following,
  [name: string, options?: TimelineOptions & TriggerOptions]
>({
  name: "onTimeline",
  each: false,
  options: { name: string, at: fraction, scrub: boolean },
  parse: (name, options = {}) => (isObject(options) ? { ...options, name: string(name, "name") } : options),
  verify: ({ name }, timeline) => refuseCycle([timeline, name]),
  role(options) {
    const role = roleOf(options, planWith(options));
    roles.set(options, role);
    return role;
  },
  attach({ player, scope, entrance, warn }, options) {
    const { name, at = 1, scrub } = options;
    const follower = planWith(options)!;
    let passed: boolean | undefined;
    let awaited = true;

    const update = (changed = name): void => {
      if (changed !== name || scope.disposed) return;
      const leader = leaderOf(name, follower);
      if (leader?.asleep) return leader.asleep.wake();
      if (leader ? !leader.mounted : awaited) return;
      awaited = false;
      const { playbacks = [] } = leader ?? {};
      const role = roles.get(options);
      if (playbacks[0] && role !== roleOf(options, follower)) return requestMount(follower);
      if (!playbacks[0] || playbacks[0].stage.resting) {
        passed = undefined;
        // A toggle that is off at this breakpoint leaves the page at rest, until its return mounts this anew.
        if (leader?.triggers.every(({ trigger }) => !trigger.role)) {
          roles.delete(options);
          for (const { stage } of follower.playbacks) stage.resting = true;
          return player.reset();
        }
        // Nothing is left that would reveal the content.
        if (entrance && document.readyState !== "loading") player.finish();
        else if (scrub) player.reset();
        return;
      }
      if (scrub) return player.scrub(new Player(playbacks).progress());
      // By time, because the progress of an endless leader starts over with each round.
      const reached = playbacks.reduce((sum, { time, score }) => sum + Math.min(time / score.span, 1), 0);
      const before = passed;
      passed = reached > 0 && reached >= (at - ROUNDING) * playbacks.length;
      if (passed === before) return;
      // A state is taken up without travelling, and content that is showing already stays.
      if (before !== undefined) player[passed ? "play" : "reverse"]();
      else if (role === "toggle") player[passed ? "finish" : "reset"]();
      else if (passed) player.play();
    };
    const timer = setTimeout(() => {
      if (!awaited) return;
      warn(`there is no timeline "${name}" to follow.`);
      awaited = false;
      update();
    }, PATIENCE_MS);

    progressListeners.add(update);
    schedule(NOTIFY, update);
    return () => {
      progressListeners.delete(update);
      clearTimeout(timer);
    };
  },
});
