import { createEffect, onCleanup } from "solid-js";
import type { Binding } from "../shared/bind";

/** Keeps a binding up to date for as long as its owner lives. */
export function createBinding<Input>(binding: Binding<Input>, read: () => Input): void {
  // An update reads every nested value, so changes within a store are tracked too.
  createEffect(() => binding.update(read()));
  onCleanup(binding.revert);
}
