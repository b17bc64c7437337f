import { currentOwner } from "../context/owner";
import { tell } from "../context/Roster";
import { BUILT_IN, registerPlugin } from "../registry/plugins";
import { repaint } from "./batch";
import { matching, number, object, shape, string } from "./config/check";
import { addEffectKey, reducedMotionMode, timingChecks } from "./config/checkConfig";
import { settings, type Settings } from "./config/settings";
import { suggest } from "./config/suggest";
import type { Target, Vars } from "./config/types";
import { createContext } from "./createContext";
import { killAllListeners, refreshListeners, settingsListeners } from "./hooks";
import { isServer } from "./isServer";
import type { MotionWith, Plugin } from "./MotionApi";
import { about, missingPlugin, MotionError } from "./MotionError";
import { plans, rootOf } from "./Plan";
import { planStep, planSteps, triggerPlanner } from "./planning";
import { setValues, unsetAll } from "./setValues";
import { Timeline } from "./Timeline";
import type { TimelineControls } from "./TimelineControls";

const getAll = (name?: string): TimelineControls[] => plans.list(name).map((plan) => plan.timeline);
const get = (name: string): TimelineControls | undefined => getAll(String(name)).at(-1);
const getNames = (): string[] => [...plans.keys()];

function lookUp(name: string): TimelineControls {
  const found = get(name);
  if (found) return found;
  throw new MotionError(
    "unknown-timeline",
    "name",
    `is not that of a live timeline.${suggest(name, getNames())}`,
  );
}

function create(name: string, ...rest: unknown[]): TimelineControls {
  if (isServer()) return new Timeline(name);
  matching("a string that is not empty", (value) => string(value, "name").trim())(name, "name");
  return about(name, () => {
    if (!rest.length) return lookUp(name);
    const root = rootOf({ owner: currentOwner() });
    const single = rest.length > 1;
    return new Timeline(name, single ? [planStep(rest[0], rest[1], root)] : planSteps(rest[0], root), single);
  });
}

function end(name?: string): void {
  for (const plan of plans.list(name).reverse()) plan.scope.dispose();
}

function configure(input: Settings): void {
  const { defaults, breakpoints, reducedMotion } = shape({
    defaults: shape(timingChecks),
    reducedMotion: reducedMotionMode,
    breakpoints: (value, key) =>
      Object.entries(object(value, key)).map(([name, width]) => [name, number(0)(width, name)]),
  })(input, "configure") as Partial<typeof settings> & { breakpoints?: [string, number][] };
  settings.defaults = { ...settings.defaults, ...defaults };
  for (const [name, width] of breakpoints ?? []) settings.breakpoints[name] = width;
  settings.reducedMotion = reducedMotion ?? settings.reducedMotion;
  if (breakpoints || reducedMotion) tell(settingsListeners);
}

const chainMethods = Timeline.prototype as unknown as Record<string, unknown>;

function use(...plugins: Plugin[]): unknown {
  for (const plugin of plugins) {
    matching("made with defineTrigger or defineEffect", () => plugin?.kind)(plugin, "plugin");
    registerPlugin(plugin);
    if (plugin.kind === "trigger") chainMethods[plugin.name] = Timeline.chain(triggerPlanner(plugin));
    if (plugin.kind === "effect") addEffectKey(plugin);
    if (plugin.kind === "service") Object.assign(Motion, plugin.install());
  }
  return Motion;
}

for (const name of BUILT_IN.trigger) chainMethods[name] = Timeline.chain(() => missingPlugin(name));

/** Makes, finds and ends named timelines. */
export const Motion = Object.assign(create, {
  get,
  getAll,
  getNames,
  has: (name: string) => plans.has(name),
  kill(name: string) {
    end(String(name));
    repaint();
  },
  killAll() {
    end();
    unsetAll();
    repaint();
    tell(killAllListeners);
  },
  refreshScrollTriggers: () => tell(refreshListeners),
  context: createContext,
  set(target: Target, vars: Vars) {
    if (!isServer()) setValues(target, vars);
  },
  configure(input: Settings) {
    if (!isServer()) configure(input);
  },
  smoothScroll: () => missingPlugin("smoothScroll"),
  use,
}) as unknown as MotionWith<never>;
