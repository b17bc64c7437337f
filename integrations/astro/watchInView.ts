import { bindInView, type InViewStateOptions } from "../shared/bindInView";

/**
 * Reports when an element comes into view and when it leaves.
 * It ends with the `onPage` that it is called in, or with the function that it returns.
 */
export function watchInView(
  target: Element | null,
  onChange: (inView: boolean) => void,
  options?: InViewStateOptions,
): () => void {
  const binding = bindInView(onChange);
  binding.update([target, options]);
  return binding.revert;
}
