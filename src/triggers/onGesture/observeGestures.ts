import { gsap } from "gsap";
import type { Observer } from "gsap/Observer";
import type { Scope } from "../../context/Scope";

/** GSAP's Observer, registered; nothing if it cannot be had. */
async function loadObserver(): Promise<typeof Observer | undefined> {
  const plugin = (await import("gsap/Observer").catch(() => {}))?.Observer;
  if (plugin) gsap.registerPlugin(plugin);
  return plugin;
}

/**
 * Runs an Observer for as long as `scope` lives, and tells whether there is one. It observes the whole page,
 * because GSAP keeps every element that it was ever given as a target, and a listener on it.
 */
export async function observeGestures(scope: Scope, vars: Observer.ObserverVars): Promise<boolean> {
  const plugin = await loadObserver();
  if (plugin && !scope.disposed) {
    // The context also collects the tween that an Observer makes and does not kill.
    const context = gsap.context(() => plugin.create({ ...vars, capture: true, debounce: false }));
    scope.add(() => context.revert());
  }
  return !!plugin;
}
