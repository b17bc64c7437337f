import {
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onMounted,
  onUnmounted,
  watch,
  type WatchSource,
} from "vue";
import { afterRemoval } from "./afterRemoval";

/**
 * Calls `start` when the component mounts or comes back from `<KeepAlive>`, and when one of `sources`
 * changes while it is shown. Calls `stop` once it is off the page.
 */
export function whileShown(sources: readonly WatchSource[], start: () => void, stop: () => void): void {
  const instance = getCurrentInstance();
  let shown = false;
  let stay: (() => void) | undefined;
  const show = (): void => {
    if (shown) return;
    shown = true;
    stay?.();
    start();
  };
  const hide = (): void => {
    shown = false;
    stay = afterRemoval(instance?.subTree.el as Node | null, stop);
  };
  onMounted(() => {
    // Only now, when template refs have their first values.
    watch(sources, () => shown && start(), { flush: "post" });
    show();
  });
  onActivated(show);
  onDeactivated(hide);
  onUnmounted(hide);
}
