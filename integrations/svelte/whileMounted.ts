import { onMount } from "svelte";
import { toStore } from "svelte/store";

/** Calls `update` on mounting and when state that `read` reads has changed, and `revert` on unmounting. */
export function whileMounted(read: () => unknown, update: () => void, revert: () => void): void {
  onMount(() => {
    update();
    let mounted = false;
    // Runes need the compiler, so a store tracks the state. It may hear of a change before the DOM has.
    const unsubscribe = toStore(read).subscribe(() => mounted && queueMicrotask(() => mounted && update()));
    mounted = true;
    return () => {
      mounted = false;
      unsubscribe();
      revert();
    };
  });
}
