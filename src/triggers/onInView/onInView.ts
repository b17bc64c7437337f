import { watch } from "../../scroll/positionIndex";
import { postpone } from "../../scroll/sleep/postpone";
import { defineTrigger, type Cue, type TriggerOptions } from "../../sdk/defineTrigger";
import { findScroller } from "../findScroller";
import { perTrigger } from "../perTrigger";
import { InViewWatcher } from "./InViewWatcher";
import { locateInView } from "./locateInView";
import { Lookout } from "./Lookout";
import { inViewChecks, type CheckedInViewOptions, type InViewOptions } from "./options";

function findRoot(cue: Cue, root: unknown): Element | undefined {
  const found = findScroller(cue, root, "root");
  return found === document.documentElement ? undefined : found;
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
  postpone: (plan, { root, skipInitial, rootMargin }) =>
    !root && !skipInitial && postpone(plan, rootMargin && locateInView(0, [rootMargin[0], rootMargin[2]])),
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
      cue.showRange(watcher);
      watch(watcher, scope);
    }
  },
});
