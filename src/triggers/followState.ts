import { startFrames, stopFrames } from "../sdk/clock";
import type { Cue } from "../sdk/defineTrigger";
import { perTrigger } from "./perTrigger";

/** A state that an element is in or not, and what may change it. */
export interface State {
  isOn(element: HTMLElement): boolean;
  /** Followed on the whole tree, because a change elsewhere counts too: a sibling radio, an ancestor's class. */
  events: string[];
  mutations: MutationObserverInit;
}

/** Plays forward while any of a cue's elements is in a state, and back when none is. */
export function followState({ elements, player, scope }: Cue, options: object, state: State): void {
  const follow = perTrigger(scope, options, () => {
    const updates: (() => void)[] = [];
    const roots = new Set<Node>();
    const updateAll = (): void => {
      stopFrames(updateAll);
      for (const update of updates) update();
    };
    // An event comes before its outcome: the form has yet to be reset, and the app may still object.
    const updateSoon = (): void => startFrames(updateAll);
    const observer = new MutationObserver(updateAll);
    scope.add(() => {
      observer.disconnect();
      // The next mount takes over from the players, so they must not miss a change that is still pending.
      updateAll();
    });
    // A restored page gets its form values back without an event of their own.
    for (const type of ["pageshow", "hashchange"]) scope.listen(window, type, updateSoon);
    return (update: () => void, trees: Node[]): void => {
      updates.push(update);
      for (const root of trees) {
        if (roots.has(root)) continue;
        roots.add(root);
        observer.observe(root, { subtree: true, ...state.mutations });
        for (const type of state.events) scope.listen(root, type, updateSoon, true);
      }
    };
  });

  let wasOn = elements.some(state.isOn);
  if (wasOn) player.finish();
  const update = (): void => {
    if (wasOn === elements.some(state.isOn)) return;
    wasOn = !wasOn;
    // The content may have changed since `height: "auto"` was measured. In mid-travel it would jump.
    if (!player.isActive()) player.invalidate();
    player[wasOn ? "play" : "reverse"]();
  };
  follow(update, [document, ...elements.map((element) => element.getRootNode())]);
}
