import type { Binding } from "../shared/bind";
import { snapshot } from "../shared/snapshot";
import { whileShown } from "./whileShown";

/** Keeps a binding up to date while the component is shown. */
export function useBinding<Input>(binding: Binding<Input>, read: () => Input): void {
  // Taking a snapshot reads every nested value, so Vue tracks them all.
  whileShown([() => snapshot(read())], () => binding.update(read()), binding.revert);
}
