import type { Scope } from "../../context/Scope";
import { startFrames, stopFrames } from "../../sdk/clock";
import { parentOf } from "../../sdk/parentOf";

/** Calls `onChange` when an element's text may break differently. Call what it returns when measuring. */
export function watchLines(element: HTMLElement, scope: Scope, onChange: () => void): () => void {
  let block: HTMLElement | undefined;
  let measured = "";
  const size = (): string => [block!.offsetWidth, block!.offsetHeight].join();
  const change = (): void => {
    stopFrames(change);
    onChange();
  };
  // With the next frame: resizing what it observes from within an observer is reported as an error.
  const observer =
    globalThis.ResizeObserver && new ResizeObserver(() => size() === measured || startFrames(change));
  if (document.fonts) scope.listen(document.fonts, "loadingdone", change);
  scope.add(() => {
    observer?.disconnect();
    stopFrames(change);
  });

  return () => {
    const before = block;
    // An inline element has no size to observe.
    block = element;
    while (/^(inline|contents)$/.test(getComputedStyle(block).display) && parentOf(block))
      block = parentOf(block)!;
    measured = size();
    if (block === before) return;
    observer?.disconnect();
    observer?.observe(block);
  };
}
