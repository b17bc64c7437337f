import { useState, type useEffect } from "react";
import type { Binding } from "../shared/bind";

/** An element's ref, from `useRef`. */
export type ElementRef = { readonly current: Element | null | undefined };

/** Updates a binding after every render, since a ref can change with any, and reverts it with the component. */
export function useBinding<Input, Bound extends Binding<Input>>(
  create: () => Bound & Binding<Input>,
  read: () => Input,
  useTiming: typeof useEffect,
): Bound {
  const [binding] = useState(create);
  useTiming(() => binding.update(read()));
  useTiming(() => binding.revert, [binding]);
  return binding;
}
