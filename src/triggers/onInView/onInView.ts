import { watch } from "../../scroll/positionIndex";
import { findTargets } from "../../sdk/config/targets";
import { defineTrigger, type Cue, type TriggerOptions } from "../../sdk/defineTrigger";
import { perTrigger } from "../perTrigger";
import { InViewWatcher } from "./InViewWatcher";
import { Lookout } from "./Lookout";
import { inViewChecks, type CheckedInViewOptions, type InViewOptions } from "./options";

function findRoot({ select, warn }: Cue, root: unknown): Element | undefined {
  if (!root) return;
  // A scroller is an ancestor, so it often lies outside the context's root.
  const found = select(root)[0] ?? (findTargets(root, document)[0] as Element | undefined);
  if (!found) warn("nothing matches `root`.");
  return found?.contains(document.body) ? undefined : found;
}

/** Plays when an element's resting place comes into view. */
export const onInView = /* @__PURE__ */ defineTrigger<
  "onInView",
  CheckedInViewOptions,
  [options?: InViewOptions & TriggerOptions]
>({
  name: "onInView",
  options: inViewChecks,
  role: () => "reveal",
  attach(cue, options) {
    const { elements, each, watchesItself, player, scope } = cue;
    const lookout = perTrigger(
      scope,
      options,
      () => new Lookout(options, scope, findRoot(cue, options.root)),
    );
    const company = each || watchesItself ? undefined : new Set<Element>();
    if (!elements[0]) cue.warn("`onInView` needs a `target` to watch.");
    for (const element of elements) {
      const watcher = new InViewWatcher(element, lookout, player, company);
      if (watchesItself) watcher.sleeper = player;
      cue.showRange(watcher);
      watch(watcher, scope);
    }
  },
});
