import { number, seconds, type Check } from "../sdk/config/check";
import { defineTrigger } from "../sdk/defineTrigger";

export interface TimeoutOptions {
  /** Seconds until it plays. Default: 0. */
  after?: number;
  /** Seconds from then until it plays again, and again. Default: it plays once. */
  every?: number;
}

/** A timer of more than 2³¹ ms fires at once. */
const LONGEST = 2_000_000;

const wait =
  (least: number): Check<number> =>
  (value, key) =>
    number(least, LONGEST)(seconds(value, key), key);

/** Plays after a time, and if asked at intervals. */
export const onTimeout = /* @__PURE__ */ defineTrigger<"onTimeout", TimeoutOptions>({
  name: "onTimeout",
  each: false,
  options: { after: /* @__PURE__ */ wait(0), every: /* @__PURE__ */ wait(0.01) },
  role: () => "reveal",
  attach({ player, reducedMotion }, { after = 0, every }) {
    const again = (): void => {
      // A round that was cut short would never show its end, and one that was paused is meant to stay so.
      if (!document.hidden && !player.isActive() && !(player.progress() % 1)) player.restart();
    };
    let timer = setTimeout(() => {
      if (!player.progress() && !player.reversed()) player.play();
      // Playing at intervals is a loop, and those rest.
      if (every && !reducedMotion) timer = setInterval(again, every * 1000);
    }, after * 1000);
    return () => clearTimeout(timer);
  },
});
