import { useEffect, useState } from "react";
import { bindInView, type InViewStateOptions } from "../shared/bindInView";
import { useBinding, type ElementRef } from "./useBinding";

/** Whether the element is in view. False on the server and at first. */
export function useInView(ref: ElementRef, options?: InViewStateOptions): boolean {
  const [inView, setInView] = useState(false);
  useBinding(
    () => bindInView(setInView),
    () => [ref.current, options],
    useEffect,
  );
  return inView;
}
