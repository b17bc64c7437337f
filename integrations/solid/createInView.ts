import { createSignal, type Accessor } from "solid-js";
import { access, type ElementGetter, type MaybeGetter } from "../shared/access";
import { bindInView, type InViewStateOptions } from "../shared/bindInView";
import { createBinding } from "./createBinding";

/** Whether the element is in view. False on the server and at first. */
export function createInView(
  target: ElementGetter,
  options?: MaybeGetter<InViewStateOptions>,
): Accessor<boolean> {
  const [inView, setInView] = createSignal(false);
  createBinding(bindInView(setInView), () => [target(), access(options)]);
  return inView;
}
