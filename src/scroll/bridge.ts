import type { ScrollTrigger } from "gsap/ScrollTrigger";
import type { Scope } from "../context/Scope";
import { holdStyles } from "../sdk/render/Ledger";
import { ourTriggers } from "./appScrollTrigger";
import { borrowScrollTrigger } from "./borrowScrollTrigger";
import { geometryOf } from "./measure";
import type { Port } from "./Port";
import type { Watcher } from "./Watcher";

type Extras = Pick<ScrollTrigger.StaticVars, "snap" | "markers" | "id">;

/**
 * Has ScrollTrigger snap to, and mark, a watcher's range. It is loaded only for these two.
 * Returns the function to call whenever the watcher has been measured.
 */
export function bridge(watcher: Watcher, extras: Extras, scope: Scope, onMissing: () => void): () => void {
  let sync = (): void => {};
  void borrowScrollTrigger(scope).then((Plugin) => {
    if (scope.disposed) return;
    if (!Plugin) return onMissing();
    let current: { port: Port; range: string; scope: Scope } | undefined;

    // Written as a point on the scroller and a line in its window, so that markers show both.
    const position = (port: Port, edge: 0 | 1) => (): string => {
      const line = watcher.port ? (watcher.spec.locate(geometryOf(watcher))[edge].line ?? 0) : 0;
      const lead = port.isPage
        ? 0
        : port.element[port.axis === "y" ? "clientTop" : "clientLeft"] - port.readPosition();
      return `${(edge ? watcher.end : watcher.start) + line + lead}px ${line}px`;
    };
    sync = () => {
      const { port, start, end } = watcher;
      const range = [start, end].join();
      if (current?.port === port && current?.range === range) return;
      current?.scope.dispose();
      current = port && !isNaN(start) ? { port, range, scope: scope.child() } : undefined;
      if (!current) return;
      const { element, isPage, axis } = current.port;
      // ScrollTrigger would set these itself, and never take them back.
      for (const box of !extras.snap ? [] : isPage ? [element, document.body] : [element]) {
        current.scope.add(holdStyles(box, { "scroll-behavior": "auto" }));
      }
      if (extras.markers && !isPage) {
        const { position } = getComputedStyle(element);
        current.scope.add(
          holdStyles(element, { position: /absolute|fixed/.test(position) ? position : "relative" }),
        );
      }
      const trigger = new Plugin({
        ...extras,
        trigger: element,
        scroller: isPage ? undefined : element,
        horizontal: axis === "x",
        start: position(current.port, 0),
        end: position(current.port, 1),
      });
      ourTriggers.add(trigger);
      // For half a second after it has loaded, ScrollTrigger lets a scroll end without snapping.
      const recheck = extras.snap
        ? setTimeout(() => trigger.getTween(true) || trigger.refresh(), 600)
        : undefined;
      current.scope.add(() => {
        clearTimeout(recheck);
        ourTriggers.delete(trigger);
        trigger.kill();
      });
    };
    sync();
  }, onMissing);
  return () => sync();
}
