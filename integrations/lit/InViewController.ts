import { access, type ElementGetter, type MaybeGetter } from "../shared/access";
import { bindInView, type InViewStateOptions } from "../shared/bindInView";
import { whileConnected, type Host } from "./whileConnected";

/** Renders its host again when an element, or without one the host, comes into view or leaves. */
export class InViewController {
  #value = false;

  constructor(host: Host, target: ElementGetter = () => host, options?: MaybeGetter<InViewStateOptions>) {
    const { update, revert } = bindInView((inView) => {
      this.#value = inView;
      host.requestUpdate();
    });
    whileConnected(host, () => update([target(), access(options)]), revert);
  }

  /** False on the server and at first. */
  get value(): boolean {
    return this.#value;
  }
}
