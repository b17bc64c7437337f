import { gsap } from "gsap";
import type { Scope } from "../context/Scope";
import { registeredScrollTrigger, type ScrollTriggerClass } from "./appScrollTrigger";

let users = 0;
/** Set while we are the only ones to have used ScrollTrigger. */
let sole: { asleep: boolean } | undefined;

/**
 * Registering ScrollTrigger starts a frame loop that only `disable()` ends, and a disabled ScrollTrigger
 * ignores new triggers. So its two ways in are watched, and the app's first use makes it the app's for good.
 */
function handOverOnUse(plugin: ScrollTriggerClass): void {
  const ways = plugin as unknown as Record<string, (...args: unknown[]) => unknown>;
  const originals = { register: ways.register!, create: ways.create! };
  for (const [name, original] of Object.entries(originals)) {
    ways[name] = (...args) => {
      Object.assign(ways, originals);
      if (sole?.asleep) plugin.enable();
      sole = undefined;
      return original.apply(plugin, args);
    };
  }
}

/** ScrollTrigger, running for as long as `scope` lives; nothing if that has ended, or it cannot be had. */
export async function borrowScrollTrigger(scope: Scope): Promise<ScrollTriggerClass | undefined> {
  const plugin =
    registeredScrollTrigger() ??
    ((await import("gsap/ScrollTrigger")).ScrollTrigger as ScrollTriggerClass | undefined);
  if (!plugin || scope.disposed) return;
  if (!registeredScrollTrigger()) {
    gsap.registerPlugin(plugin);
    sole = { asleep: false };
    handOverOnUse(plugin);
  } else if (sole?.asleep) {
    sole.asleep = false;
    plugin.enable();
  }
  users++;
  scope.add(() => {
    if (--users || !sole || plugin.getAll().length) return;
    sole.asleep = true;
    plugin.disable();
  });
  return plugin;
}
