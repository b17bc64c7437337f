import { check, Motion, MotionError, type Timeline } from "cuelight";
import type { Markup } from "./readMarkup";

type Options = Record<string, unknown>;

/** The chain method that `data-motion-on` names, be it built in or the app's own. */
function findTrigger(timeline: Timeline, trigger: string): string {
  const methods = new Map<string, string>();
  for (const method in timeline) methods.set(method.toLowerCase().replace(/^on/, ""), method);
  const names = [...methods.values()].map((method) => method.replace(/\B[A-Z]/g, "-$&").replace(/^on-/, ""));
  return methods.get(trigger) ?? check.oneOf(...names.map((name) => name.toLowerCase()))(trigger, "on");
}

const isUnknownKey = (error: unknown, options: Options): error is MotionError =>
  error instanceof MotionError && error.code === "unknown-key" && Object.hasOwn(options, error.key);

/**
 * Makes the timeline that `markup` describes, or throws and leaves none. An option that the config
 * does not know is the trigger's, so plug-ins need no list here. `defaults` are trigger options too.
 */
export function createTimeline(
  name: string,
  targets: Element[],
  markup: Markup,
  defaults: Options,
): Timeline {
  const { timeline: leader, ...config } = markup.options;
  const options = { ...defaults };
  const doubts = new Map<string, MotionError>();
  let timeline: Timeline | undefined;
  while (!timeline) {
    try {
      timeline = Motion(name, targets, config);
    } catch (error) {
      if (!isUnknownKey(error, config)) throw error;
      doubts.set(error.key, error);
      options[error.key] = config[error.key];
      delete config[error.key];
    }
  }
  try {
    const chain = timeline as unknown as Record<string, (...args: unknown[]) => Timeline>;
    const args = markup.trigger === "timeline" ? [leader, options] : [options];
    return chain[findTrigger(timeline, markup.trigger)]!(...args);
  } catch (error) {
    timeline.kill();
    // Neither knows the key. If it is nearly one of the config's, that is the better hint.
    const doubt = isUnknownKey(error, options) && doubts.get(error.key);
    throw doubt && doubt.message.includes("Did you mean") ? doubt : error;
  }
}
