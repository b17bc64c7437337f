import { access, type ElementGetter, type MaybeGetter } from "../shared/access";
import { bindScrollProgress, PAGE, type ScrollProgressOptions } from "../shared/bindScrollProgress";
import { whileConnected, type Host } from "./whileConnected";

/** Renders its host again as the scroll progress of an element, or without one of the page, changes. */
export class ScrollProgressController {
  #value = 0;

  constructor(host: Host, target?: ElementGetter, options?: MaybeGetter<ScrollProgressOptions>) {
    const { update, revert } = bindScrollProgress((progress) => {
      this.#value = progress;
      host.requestUpdate();
    });
    whileConnected(host, () => update([target ? target() : PAGE, access(options)]), revert);
  }

  /** From 0 to 1. */
  get value(): number {
    return this.#value;
  }
}
