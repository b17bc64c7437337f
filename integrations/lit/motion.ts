import { MotionError } from "cuelight";
import { nothing, type ElementPart } from "lit";
import {
  AsyncDirective,
  directive,
  PartType,
  type DirectiveResult,
  type PartInfo,
} from "lit/async-directive.js";
import { bindAnimation, type MaybeMotionProps } from "../shared/bindAnimation";

class MotionDirective extends AsyncDirective {
  readonly #binding = bindAnimation();
  #input?: [Element, MaybeMotionProps];

  constructor(part: PartInfo) {
    super(part);
    if (part.type !== PartType.ELEMENT) {
      throw new MotionError("invalid-value", "motion", "belongs in an opening tag: <h1 ${motion(props)}>.");
    }
  }

  render(_props: MaybeMotionProps): typeof nothing {
    return nothing;
  }

  override update({ element }: ElementPart, [props]: [MaybeMotionProps]): typeof nothing {
    this.#input = [element, props];
    this.reconnected();
    return nothing;
  }

  protected override disconnected(): void {
    this.#binding.revert();
  }

  protected override reconnected(): void {
    // While a template renders, its elements are not yet in their shadow root.
    queueMicrotask(() => this.isConnected && this.#input && this.#binding.update(this.#input));
  }
}

/** Animates the element whose tag it is in. It starts again only when a value in its config changes. */
export const motion: (props: MaybeMotionProps) => DirectiveResult =
  /* @__PURE__ */ directive(MotionDirective);
