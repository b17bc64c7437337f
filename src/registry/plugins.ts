/** What every plug-in has: the chain method, config key or static that it adds is its `name`. */
export interface PluginBase {
  readonly kind: "trigger" | "effect" | "service";
  readonly name: string;
}

const plugins: Record<PluginBase["kind"], PluginBase[]> = { trigger: [], effect: [], service: [] };

/** One of the same name gives way, and the new one takes its place in the order. */
export function registerPlugin(plugin: PluginBase): void {
  const list = plugins[plugin.kind];
  const index = list.findIndex(({ name }) => name === plugin.name);
  list[index < 0 ? list.length : index] = plugin;
}

export const pluginsOf = <Plugin extends PluginBase>(kind: Plugin["kind"]): readonly Plugin[] =>
  plugins[kind] as Plugin[];

/** Names of built-in plug-ins, so that using an unregistered one can say what to do. */
export const BUILT_IN = {
  trigger:
    "onPageLoad onScroll onHover onClick onInView onFocus onCheck onState onTimeout onTimeline onMouseMove onGesture onPageExit".split(
      " ",
    ),
  effect: "preset split mask count roll typing imageSequence video".split(" "),
};
