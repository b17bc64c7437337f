import { gsap } from "gsap";
import type { Scope } from "../context/Scope";
import { holdStyles } from "../sdk/render/Ledger";
import { registeredScrollTrigger, type ScrollTriggerClass } from "./appScrollTrigger";

let users = 0;
/** Set while we are the only ones to have used ScrollTrigger. */
let sole: { asleep: boolean } | undefined;

/** Starting up, ScrollTrigger sets the `style` attribute of a body that has none, which a strict CSP refuses. */
function withStyledBody(start: () => void): void {
  const release = document.body && holdStyles(document.body, { order: "0" });
  start();
  release?.();
}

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
      if (sole?.asleep) withStyledBody(() => plugin.enable());
      sole = undefined;
      return original.apply(plugin, args);
    };
  }
}

let loading: Promise<ScrollTriggerClass | undefined> | undefined;

async function load(): Promise<ScrollTriggerClass | undefined> {
  const plugin = (await import("gsap/ScrollTrigger")).ScrollTrigger as ScrollTriggerClass | undefined;
  if (!plugin) return;
  // Where there is a global `gsap`, importing has registered it already.
  withStyledBody(() => gsap.registerPlugin(plugin));
  sole = { asleep: false };
  handOverOnUse(plugin);
  return plugin;
}

/** ScrollTrigger, running for as long as `scope` lives; nothing if it cannot be had. */
export async function borrowScrollTrigger(scope: Scope): Promise<ScrollTriggerClass | undefined> {
  const plugin = await (loading ?? registeredScrollTrigger() ?? (loading = load()));
  if (!plugin) return (loading = undefined);
  if (sole?.asleep) {
    sole.asleep = false;
    withStyledBody(() => plugin.enable());
  }
  users++;
  scope.add(() => {
    if (--users || !sole || plugin.getAll().length) return;
    sole.asleep = true;
    plugin.disable();
  });
  return plugin;
}
