import { afterRenderEffect, DestroyRef, inject } from "@angular/core";
import { injectOutside } from "./injectOutside";

/**
 * Calls `update` after the first render and when a signal that it read has changed, and `revert` on destruction.
 * Angular runs a render effect outside the zone, and never on a server.
 */
export function whileRendered(update: () => void, revert: () => void): void {
  afterRenderEffect(() => update());
  inject(DestroyRef).onDestroy(injectOutside()(revert));
}
