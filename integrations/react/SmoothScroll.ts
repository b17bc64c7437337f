import type { SmoothScrollOptions } from "cuelight";
import { createElement, Fragment, type ReactElement, type ReactNode } from "react";
import { useSmoothScroll } from "./useSmoothScroll";

/** Lenis's options, as props. */
export interface SmoothScrollProps extends SmoothScrollOptions {
  /** Rendered as they are, with no wrapper. Default: none. */
  children?: ReactNode;
}

function Start(options: SmoothScrollOptions): null {
  useSmoothScroll(options);
  return null;
}

/** Smooths the page's scrolling while it is mounted. */
export function SmoothScroll({ children, ...options }: SmoothScrollProps): ReactElement {
  // A first child's effects run before its siblings', so these options win over a `useSmoothScroll()` inside.
  return createElement(Fragment, null, createElement(Start, options), children);
}
