import type { Binding } from "../shared/bind";
import { snapshot } from "../shared/snapshot";
import { whileMounted } from "./whileMounted";

/** Keeps a binding up to date while the component is mounted. */
export function useBinding<Input>(binding: Binding<Input>, read: () => Input): void {
  // Taking a snapshot reads every nested value, so Svelte tracks them all.
  whileMounted(
    () => snapshot(read()),
    () => binding.update(read()),
    binding.revert,
  );
}
