import { useEffect, useRef, useState } from "react";
import { bindScrollProgress, PAGE, type ScrollProgressOptions } from "../shared/bindScrollProgress";
import { useBinding, type ElementRef } from "./useBinding";

export interface UseScrollProgressOptions extends ScrollProgressOptions {
  /** Called with the progress whenever it changes. Default: nothing is. */
  onChange?: (progress: number) => void;
  /** Gives a number in place of a ref, and renders again whenever it changes. Default: false. */
  state?: boolean;
}

/** The scroll progress of an element, or without a ref of the page, as state: from 0 to 1. */
export function useScrollProgress(
  ref: ElementRef | null | undefined,
  options: UseScrollProgressOptions & { state: true },
): number;
/** The scroll progress of an element, or without a ref of the page: from 0 to 1. It causes no render. */
export function useScrollProgress(
  ref?: ElementRef | null,
  options?: UseScrollProgressOptions & { state?: false },
): { readonly current: number };
export function useScrollProgress(
  ref?: ElementRef | null,
  { onChange, state, ...range }: UseScrollProgressOptions = {},
): number | { readonly current: number } {
  const progress = useRef(0);
  const [rendered, render] = useState(0);
  const latest = useRef({ onChange, state });
  useEffect(() => {
    if (state && !latest.current.state) render(progress.current);
    latest.current = { onChange, state };
  });
  const report = (value: number): void => {
    progress.current = value;
    if (latest.current.state) render(value);
    latest.current.onChange?.(value);
  };
  useBinding(
    () => bindScrollProgress(report),
    () => [ref ? ref.current : PAGE, range],
    useEffect,
  );
  return state ? rendered : progress;
}
