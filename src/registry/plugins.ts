/** What every plug-in has: the chain method, config key or static that it adds is its `name`. */
export interface PluginBase {
  readonly kind: "trigger" | "effect" | "service";
  readonly name: string;
}

const plugins = new Map<string, PluginBase>();

export function registerPlugin(plugin: PluginBase): void {
  plugins.set(plugin.name, plugin);
}

export function pluginsOf<Plugin extends PluginBase>(kind: Plugin["kind"]): Plugin[] {
  return [...plugins.values()].filter((plugin): plugin is Plugin => plugin.kind === kind);
}

/** Names of built-in plug-ins, so that using an unregistered one can say what to do. */
export const BUILT_IN = {
  trigger:
    "onPageLoad onScroll onHover onClick onInView onFocus onCheck onState onTimeout onTimeline onMouseMove onGesture onPageExit".split(
      " ",
    ),
  effect: "preset split mask count roll typing imageSequence video".split(" "),
};
