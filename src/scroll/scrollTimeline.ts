import type { ScrollRange } from "../sdk/defineTrigger";

/** Not in TypeScript's DOM types yet. */
type ScrollTimelineClass = new (options: { source: Element; axis: string }) => AnimationTimeline;

/** The options that have a Web Animation follow a scroll range by itself, where the browser can. */
export function scrollTimeline({
  scroller,
  axis,
  start,
  end,
}: ScrollRange): KeyframeAnimationOptions | undefined {
  const Timeline = (globalThis as { ScrollTimeline?: ScrollTimelineClass }).ScrollTimeline;
  const range = { rangeStart: `${start}px`, rangeEnd: `${end}px` };
  return Timeline && { timeline: new Timeline({ source: scroller, axis }), ...range };
}
