import type { SmoothScrollOptions } from "cuelight";
import { access, type MaybeGetter } from "../shared/access";
import { bindSmoothScroll, type SmoothScrollControls } from "../shared/bindSmoothScroll";
import { whileConnected, type Host } from "./whileConnected";

/** Keeps smooth scroll on while its host is connected. The first `options` given on the page hold. */
export class SmoothScrollController {
  /** The page's smooth scroll. */
  readonly value: SmoothScrollControls;

  constructor(host: Host, options?: MaybeGetter<SmoothScrollOptions>) {
    const { update, revert, controls } = bindSmoothScroll();
    this.value = controls;
    whileConnected(host, () => update(access(options)), revert);
  }
}
