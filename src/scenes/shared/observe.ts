import type { Scope } from "cuelight/core";
import { toggle } from "./toggle";

// jsdom, where users test their components, has none of the observers and no matchMedia.

/** Calls `listener` in the next frame, and in the frame after one of the elements has changed size. */
export function onResize(elements: Element[], scope: Scope, listener: () => void): void {
  if (!globalThis.ResizeObserver) return;
  let frame = requestAnimationFrame(listener);
  // Within the callback, resizing or removing what any observer watches raises an error on the window.
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(listener);
  });
  for (const element of elements) observer.observe(element, { box: "border-box" });
  scope.add(() => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  });
}

/** Tells `listener` whether the element is on screen: soon, and whenever that changes. */
export function onVisibility(element: Element, scope: Scope, listener: (visible: boolean) => void): void {
  if (!globalThis.IntersectionObserver) return;
  const observer = new IntersectionObserver((entries) => listener(entries.at(-1)!.isIntersecting));
  observer.observe(element);
  scope.add(() => observer.disconnect());
}

/** Runs `setUp` as printing starts, with a scope that ends when it is over. */
export function whilePrinting(scope: Scope, setUp: (paper: Scope) => void): void {
  const follow = toggle(scope, setUp);
  scope.listen(window, "beforeprint", () => follow(true));
  scope.listen(window, "afterprint", () => follow(false));
}

/** Whether the keyboard has put the focus within an element. */
export const hasKeyboardFocus = (element: Element): boolean =>
  element.matches(":focus-visible, :has(:focus-visible)");
