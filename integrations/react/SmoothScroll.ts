import type { SmoothScrollOptions } from "cuelight";
import { createElement, Fragment, type ReactElement, type ReactNode } from "react";
import { useSmoothScroll } from "./useSmoothScroll";

/** Lenis's options, as props. */
export interface SmoothScrollProps extends SmoothScrollOptions {
  /** Rendered as they are, with no wrapper. Default: none. */
  children?: ReactNode;
}

/** Smooths the page's scrolling while it is mounted. */
export function SmoothScroll({ children, ...options }: SmoothScrollProps): ReactElement {
  useSmoothScroll(options);
  return createElement(Fragment, null, children);
}
