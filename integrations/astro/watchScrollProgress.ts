import { bindScrollProgress, type ScrollProgressOptions } from "../shared/bindScrollProgress";

/**
 * Reports the scroll progress of an element, or with `"page"` of the page, whenever it changes.
 * It ends with the `onPage` that it is called in, or with the function that it returns.
 */
export function watchScrollProgress(
  target: Element | "page" | null,
  onChange: (progress: number) => void,
  options?: ScrollProgressOptions,
): () => void {
  const binding = bindScrollProgress(onChange);
  binding.update([target, options]);
  return binding.revert;
}
