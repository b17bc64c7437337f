import { transformCache } from "../../sdk/render/slots";
import type { Track } from "../../sdk/render/Track";
import { INSET } from "./linearEasing";
import type { Stretch } from "./planStretches";

/** In GSAP's order, and always with every function, so that the browser interpolates them one by one. */
function readTransform(element: object): string {
  const now = transformCache(element) as Record<string, string>;
  return (
    (parseFloat(now.transformPerspective!) ? `perspective(${now.transformPerspective}) ` : "") +
    `translate(${now.xPercent}%,${now.yPercent}%) translate3d(${now.x},${now.y},${now.z}) rotate(${now.rotation}) ` +
    `rotateY(${now.rotationY}) rotateX(${now.rotationX}) skew(${now.skewX},${now.skewY}) scale(${now.scaleX},${now.scaleY})`
  );
}

/** Keyframes over `length` seconds, with the very values that the track's own tweens give at each stretch's ends. */
export function sampleKeyframes(
  track: Track,
  property: string,
  stretches: Stretch[],
  length: number,
): Keyframe[] {
  const { playback } = track;
  const element = track.target as HTMLElement;
  const { time } = playback;
  const key = property === "clip-path" ? "clipPath" : property;
  const frame = (at: number, sampledAt: number, easing: string): Keyframe => {
    playback.time = sampledAt;
    track.paint();
    const value =
      property === "transform" ? readTransform(element) : element.style.getPropertyValue(property);
    return { offset: Math.min(at / length, 1), easing, [key]: value };
  };

  track.ledger!.open();
  let reached = 0;
  const keyframes = stretches.flatMap(({ start, end, easing }) => {
    const inset = (end - start) * INSET;
    // Rounding must not put a start before the end that it shares.
    const from = Math.max(start, reached);
    reached = end;
    return [frame(from, start + inset, easing), frame(end, end - inset, "step-end")];
  });
  playback.time = time;
  track.paint();
  return [
    { ...keyframes[0], offset: 0, easing: "step-end" },
    ...keyframes,
    { ...keyframes.at(-1), offset: 1 },
  ];
}
