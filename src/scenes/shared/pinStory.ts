import {
  check,
  type Cue,
  type ElementTarget,
  type Scope,
  type OnScrollOptions,
  type ScrollRange,
} from "cuelight/core";
import { asOnScroll, followScroll } from "./followScroll";
import { glideTo, jumpTo } from "./scrollTo";

/** Options of the scenes that hold still while scrolling drives them. */
export interface StoryOptions {
  /** An ancestor to hold still instead, such as a section that has a heading too. Default: the target. */
  pin?: ElementTarget;
  /** Where it starts to be held, as for `onScroll`. Default: `"top top"`. */
  start?: OnScrollOptions["start"];
  /** Seconds in which it catches up with the scrolling. Default: 0. */
  scrub?: number | true;
  /** Whether scrolling comes to rest on a panel or step. Default: true for `steps`, else false. */
  snap?: boolean;
}

export const storyChecks = () => ({
  pin: check.elements,
  start: asOnScroll<StoryOptions["start"]>,
  scrub: asOnScroll<StoryOptions["scrub"]>,
  snap: check.boolean,
});

interface Story {
  /** Px of scrolling that it takes. Asked whenever the page is measured. */
  length(range: ScrollRange): number;
  /** The progress of each place where it may come to rest. */
  stops(): number[];
  /** Under reduced motion, it cuts from stop to stop. */
  cuts?: boolean;
}

/** Scroll positions are rounded, so a stop counts as reached from this many px away. */
const SLACK = 2;

const nearest = (stops: number[], progress: number): number =>
  stops.reduce((best, stop) => (Math.abs(stop - progress) < Math.abs(best - progress) ? stop : best));

/** Pins the cue's element and scrubs its player. Gives a function that scrolls to a progress. */
export function pinStory(
  cue: Cue,
  { pin, start, scrub, snap }: StoryOptions,
  story: Story,
): (progress: number, smooth?: boolean) => void {
  const { elements, player, reducedMotion } = cue;
  const element = elements[0]!;
  const ancestor = pin ? cue.select(pin).find((candidate) => candidate.contains(element)) : element;
  if (!ancestor) cue.warn("nothing around the target matches `pin`.");
  const cuts = reducedMotion && story.cuts;
  let scrolled = 0;
  let direction = 1;
  /** Where the last jump went: snapping must not carry the focus off from there. */
  let landing = 0;
  let glide: Scope | undefined;

  const snapTo = (): number => {
    const slack = SLACK / (range.end - range.start);
    if (glide?.disposed === false || Math.abs(scrolled - landing) < slack) return scrolled;
    const onward = story.stops().filter((stop) => (stop - scrolled) * direction > -slack);
    return onward.length ? nearest(onward, scrolled) : scrolled;
  };
  const range: ScrollRange = followScroll(cue, ancestor ?? element, {
    pin: true,
    start,
    end: () => `+=${story.length(range)}`,
    scrub: !cuts && (scrub || true),
    snap: snap && { snapTo, duration: { min: 0.2, max: 0.6 } },
    onUpdate(progress) {
      direction = Math.sign(progress - scrolled) || direction;
      scrolled = progress;
      if (cuts) player.scrub(nearest(story.stops(), progress));
    },
  });

  return (progress, smooth) => {
    const position = Math.round(range.start + progress * (range.end - range.start));
    if (isNaN(position)) return;
    glide?.dispose();
    landing = progress;
    if (smooth && !reducedMotion) return glideTo(range, position, (glide = cue.scope.child()));
    jumpTo(range, position);
    player.scrub(progress);
  };
}
