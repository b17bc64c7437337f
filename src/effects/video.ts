import { fractions, shape } from "../sdk/config/check";
import { elements } from "../sdk/config/targets";
import type { ElementTarget } from "../sdk/config/types";
import { defineEffect, type EffectContext } from "../sdk/defineEffect";
import { findMedia } from "./findMedia";
import { takeTurns } from "./takeTurns";

export interface VideoOptions {
  /** The `<video>`. Default: the target, or the video inside it. */
  element?: ElementTarget;
  /** The part to play, as fractions of its duration. Default: `[0, 1]`. */
  range?: readonly [number, number];
}

/** The videos in use: by how many chapters, and how to give each back. */
const held = new WeakMap<Element, { users: number; restore(): void }>();

/** Makes a video silent, still and inline, which iOS needs too. Returns the undo. */
function makeScrubbable(media: HTMLVideoElement): () => void {
  const { muted, paused, currentTime } = media;
  const preload = media.getAttribute("preload");
  const inline = media.hasAttribute("playsinline");
  // Pausing also calls off an autoplay that is still to come, which may wait for the video to be on screen.
  const plays = !paused || (media.autoplay && !media.played.length);
  Object.assign(media, { muted: true, preload: "auto" }).pause();
  media.toggleAttribute("playsinline", true);
  return () => {
    Object.assign(media, { muted, currentTime }).toggleAttribute("playsinline", inline);
    if (preload === null) media.removeAttribute("preload");
    else media.setAttribute("preload", preload);
    // The browser may refuse, as it may any autoplay.
    if (plays) media.play()?.catch(() => {});
  };
}

/** A missing `<source>` leaves no `error` on its video, and may have failed before we came. */
function reportFailure(media: HTMLVideoElement, { scope, warn }: EffectContext): void {
  const look = (): void => {
    const { error, networkState, currentSrc } = media;
    if (error || (currentSrc && networkState === media.NETWORK_NO_SOURCE))
      warn(`${currentSrc} did not load.`);
  };
  scope.listen(media, "error", look, true);
  look();
}

function hold(media: HTMLVideoElement, { scope, onRestore }: EffectContext): void {
  const use = held.get(media) ?? { users: 0, restore: makeScrubbable(media) };
  held.set(media, use);
  use.users++;
  onRestore(() => use.users || use.restore());
  scope.add(() => --use.users || held.delete(media));
}

/** Progress sets a video's time. */
export const video = /* @__PURE__ */ defineEffect<"video", true | VideoOptions, VideoOptions>({
  name: "video",
  check: (input, key) =>
    input === true ? {} : shape<VideoOptions>({ element: elements, range: fractions })(input, key),
  expand: () => ({ ease: "none" }),
  mount(context, { element, range: [start, end] = [0, 1] }) {
    const { scope, warn, reducedMotion } = context;
    const media = findMedia(context, element, "video");
    if (!media) return;
    hold(media, context);
    reportFailure(media, context);

    let asked: number | undefined;
    const seek = (): void => {
      const { duration, seekable, currentSrc } = media;
      if (!turn.leads()) return (asked = undefined);
      // One seek at a time: each new one would cancel the last, and no picture would ever arrive.
      if (!media.readyState || media.seeking) return;
      if (duration === Infinity) return warn(`${currentSrc} states no duration, so it cannot be scrubbed.`);
      const progress = reducedMotion ? Math.floor(turn.progress) : turn.progress;
      // Short of the very end, where a video that loops would start again.
      const time = Math.min(duration * (start + (end - start) * progress), duration - 0.001);
      if (time === asked) return;
      if (!time || (seekable.length && seekable.end(0))) media.currentTime = asked = time;
      else warn(`${currentSrc} cannot be scrubbed. Its server must answer range requests.`);
    };
    const turn = takeTurns(media, scope, seek);
    scope.listen(media, "seeked", seek);
    scope.listen(media, "canplaythrough", seek);
    scope.listen(media, "loadedmetadata", () => {
      asked = undefined;
      seek();
    });
    // A new source brings autoplay back, and the visitor may have controls.
    scope.listen(media, "play", () => media.pause());
    return { render: turn.move };
  },
});
