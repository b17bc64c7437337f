import type { Accessor } from "solid-js";
import { bindAnimation, type MaybeMotionProps } from "../shared/bindAnimation";
import { createBinding } from "./createBinding";

declare module "solid-js" {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Solid looks for directives' types here.
  namespace JSX {
    interface Directives {
      motion: MaybeMotionProps;
    }
  }
}

/** `use:motion`: animates its element. It starts again only when a value in its config changes. */
export function motion(element: Element, props: Accessor<MaybeMotionProps>): void {
  createBinding(bindAnimation(), () => [element, props()] as const);
}
