import { boolean, oneOf } from "../sdk/config/check";
import { defineTrigger } from "../sdk/defineTrigger";

export interface PageLoadOptions {
  /** `"before"` is now, `"during"` when the DOM is ready, `"after"` when all has loaded. Default: `"during"`. */
  timing?: "before" | "during" | "after";
  /** Shows the start and waits for `play()`. Default: false. */
  paused?: boolean;
}

/** Plays as the page loads, or at once if that moment has passed. */
export const onPageLoad = /* @__PURE__ */ defineTrigger<"onPageLoad", PageLoadOptions>({
  name: "onPageLoad",
  each: false,
  continues: true,
  options: { timing: /* @__PURE__ */ oneOf("before", "during", "after"), paused: boolean },
  role: ({ paused }) => (paused ? "toggle" : "reveal"),
  attach({ player, scope }, { timing = "during", paused }) {
    const waiting = scope.child();
    const playWhenDue = (): void => {
      const { readyState } = document;
      if (timing === "after" ? readyState !== "complete" : timing === "during" && readyState === "loading")
        return;
      waiting.dispose();
      // Attached anew, as after a breakpoint, it leaves a timeline be that has been paused or reversed.
      if (!paused && !player.progress() && !player.reversed()) player.play();
    };
    waiting.listen(document, "readystatechange", playWhenDue);
    playWhenDue();
  },
});
