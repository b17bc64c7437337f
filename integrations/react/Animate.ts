import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useRef,
  type ComponentPropsWithRef,
  type ElementType,
  type ReactElement,
} from "react";
import { bindAnimation, type MotionProps } from "../shared/bindAnimation";
import { splitProps } from "./splitProps";
import { useBeforePaint } from "./useBeforePaint";
import { useBinding } from "./useBinding";

/** A config and its trigger. Every other prop goes to the element. */
export type AnimateProps<As extends ElementType = "div"> = MotionProps & {
  /** A tag, or a component that passes its `ref` to an element. Default: `"div"`. */
  as?: As;
} & Omit<ComponentPropsWithRef<As>, keyof MotionProps | "as">;

/** Renders one element and animates it. It starts again only when a value in its config changes. */
export const Animate = /* @__PURE__ */ forwardRef<Element | null, { as?: ElementType }>(function Animate(
  { as = "div", ...props },
  outerRef,
) {
  const [motion, rest] = splitProps(props);
  const ref = useRef<Element>(null);
  useImperativeHandle<Element | null, Element | null>(outerRef, () => ref.current, [as]);
  useBinding(bindAnimation, () => [ref.current, motion] as const, useBeforePaint);
  return createElement(as, { ...rest, ref });
}) as <As extends ElementType = "div">(props: AnimateProps<As>) => ReactElement;
