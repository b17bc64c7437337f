import type { Timeline } from "cuelight";
import { check, Motion, type Cue, type EffectContext, type ElementTarget } from "cuelight/core";
import { aboveZero } from "./shared/checks";
import { childrenOf, followChildren } from "./shared/children";
import { createScene, type Act, type SceneOptions } from "./shared/createScene";
import { isRightToLeft } from "./shared/followScroll";
import { hold, holdAttribute, holdDisplay } from "./shared/hold";
import { hasKeyboardFocus, onResize, whilePrinting } from "./shared/observe";
import { pinStory, storyChecks, type StoryOptions } from "./shared/pinStory";

export interface HorizontalScrollOptions extends SceneOptions, StoryOptions {
  /** Px that the panels travel for each px of scrolling. Default: 1. */
  speed?: number;
}

const AXIS = "data-motion-axis";
const OWN_AXIS = "data-cuelight-rail";

const RAIL = {
  "flex-direction": "row",
  "flex-wrap": "nowrap",
  "overflow-x": "hidden",
  "overflow-y": "hidden",
  "scroll-behavior": "auto",
  "scroll-snap-type": "none",
};
const ON_PAPER = { "flex-wrap": "wrap", "overflow-x": "visible", "overflow-y": "visible", height: "auto" };

/** Scroll offsets are rounded, so a difference of this many px is none. */
const SLACK = 2;

function setUp(context: EffectContext, options: HorizontalScrollOptions): Act {
  const { element: rail, scope } = context;
  /** Px that the panels can travel, and the sign of `scrollLeft`, as last measured. */
  let [travel, sign] = [0, 1];
  /** The progress on display, and the offset that was written for it. */
  let [shown, written] = [0, 0];
  let scrollTo: ((progress: number) => void) | undefined;

  const overflow = (): number => rail.scrollWidth - rail.clientWidth;
  const offset = (): number => Math.abs(rail.scrollLeft);
  const progressAt = (px: number): number => Math.min(Math.max(px / travel, 0), 1) || 0;

  /** The offset that puts an element at the rail's leading edge. */
  const offsetOf = (inner: Element): number => {
    const edge = sign < 0 ? "right" : "left";
    const inset = parseFloat(getComputedStyle(rail).paddingInlineStart) + rail.clientLeft;
    return (
      (inner.getBoundingClientRect()[edge] - rail.getBoundingClientRect()[edge]) * sign + offset() - inset
    );
  };

  const render = (progress: number): void => {
    shown = progress;
    written = progress * travel;
    rail.scrollLeft = written * sign;
  };

  const jumpTo = (px: number): void => {
    render(progressAt(px));
    scrollTo?.(shown);
  };

  const showFocused = (event: Event): void => {
    const focused = event.target as Element;
    const panel = childrenOf(rail).find((child) => child.contains(focused));
    if (!panel || !hasKeyboardFocus(panel)) return;
    // In a panel wider than the rail, the panel's start may be too far back.
    const spare = rail.clientWidth - focused.getBoundingClientRect().width;
    const fits = focused === panel || offsetOf(focused) - offsetOf(panel) <= spare;
    jumpTo(fits ? offsetOf(panel) : offsetOf(focused) - Math.max(spare / 2, 0));
  };

  const attach = (cue: Cue): void => {
    scrollTo = pinStory(cue, options, {
      length() {
        [travel, sign] = [overflow(), isRightToLeft(rail) ? -1 : 1];
        // Not while the page is being measured.
        queueMicrotask(() => scope.disposed || render(shown));
        return Math.round(travel / (options.speed ?? 1));
      },
      stops: () => [0, 1, ...childrenOf(rail).map((panel) => progressAt(offsetOf(panel)))],
    });
    cue.scope.listen(rail, "focusin", showFocused);
    // An anchor, find-in-page or a screen reader has scrolled the rail itself, so the page has to follow.
    cue.scope.listen(rail, "scroll", () => {
      if (Math.abs(offset() - Math.min(written, overflow())) > SLACK) jumpTo(offset());
    });
  };

  scope.add(() => (rail.scrollLeft = 0));
  holdDisplay(rail, "flex", scope);
  hold(rail, RAIL, scope);
  // Markup has an option of the same name, and has to know that this one is not the app's.
  if (!rail.hasAttribute(AXIS) || rail.hasAttribute(OWN_AXIS)) holdAttribute(rail, OWN_AXIS, "", scope);
  holdAttribute(rail, AXIS, "x", scope);
  followChildren(context, (panels, current) => {
    for (const panel of panels) hold(panel, { "flex-shrink": "0" }, current);
    onResize(panels, current, () => overflow() === travel || Motion.refreshScrollTriggers());
  });
  whilePrinting(scope, (paper) => {
    paper.add(() => scope.disposed || render(shown));
    hold(rail, ON_PAPER, paper);
    for (const panel of childrenOf(rail)) hold(panel, { "max-width": "100%" }, paper);
  });
  return { duration: 1, render, attach };
}

/** Pins the target, and moves its children past sideways as the page scrolls. */
export function horizontalScroll(
  name: string,
  target: ElementTarget,
  options?: HorizontalScrollOptions,
): Timeline {
  return createScene(name, target, options, {
    name: "horizontalScroll",
    role: "story",
    options: { ...storyChecks(), speed: aboveZero(check.number(0)) },
    plan: (checked) => [{ scene: (context) => setUp(context, checked) }],
  });
}
