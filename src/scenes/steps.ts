import type { Timeline } from "cuelight";
import { check, type EffectContext, type ElementTarget } from "cuelight/core";
import { aboveZero } from "./shared/checks";
import { childrenOf, followChildren, highlighter, stack } from "./shared/children";
import { createScene, type Act, type SceneOptions } from "./shared/createScene";
import { viewOf } from "./shared/followScroll";
import { hold } from "./shared/hold";
import { whilePrinting } from "./shared/observe";
import { pinStory, storyChecks, type StoryOptions } from "./shared/pinStory";
import { presetsFor, transition, transitionChecks, type TransitionOptions } from "./shared/transitions";

export interface StepsOptions extends SceneOptions, StoryOptions, TransitionOptions {
  /** The scrolling from one step to the next, in screens. Default: 1. */
  length?: number;
  /** Called for the step that shows first, and whenever another takes over. `index` counts from 0. */
  onStep?: (index: number, step: HTMLElement) => void;
}

/** A timeline that has step `n` at `n` seconds. */
export type StepsTimeline = Timeline & {
  /** Scrolls to a step, counted from 0. An index past either end means that end. */
  goTo(index: number): StepsTimeline;
};

/** Of the second between two steps: how long one takes to leave, and the next to enter. They meet halfway. */
const PASSAGE = 0.35;

type Jump = (index: number) => void;

function setUp(context: EffectContext, options: StepsOptions, jumps: Set<Jump>): Act {
  const { element, scope } = context;
  let all: HTMLElement[] = [];
  let highlight: (index: number) => boolean;
  const last = (): number => Math.max(all.length - 1, 0);
  const progressOf = (index: number): number => Math.min(Math.max(index / last(), 0), 1) || 0;

  followChildren(context, (children, current) => {
    all = children;
    stack(element, children, current);
    // The others are only transparent, so that screen readers and the keyboard reach every step.
    highlight = highlighter(children, { "pointer-events": "none" }, current);
  });
  whilePrinting(scope, (paper) => {
    hold(element, { height: "auto" }, paper);
    for (const step of all) hold(step, { "grid-row-start": "auto" }, paper);
  });

  return {
    get duration() {
      return last();
    },
    render(progress) {
      const index = Math.round(progress * last());
      const step = all[index]!;
      // After the paint, so that the callback finds the page up to date and may do anything.
      if (highlight(index)) queueMicrotask(() => scope.disposed || options.onStep?.(index, step));
    },
    attach(cue) {
      const scrollTo = pinStory(
        cue,
        { snap: true, ...options },
        {
          length: (range) => Math.round(last() * (options.length ?? 1) * viewOf(range)),
          stops: () => [0, ...all.map((_, index) => progressOf(index))],
          cuts: true,
        },
      );
      const jump: Jump = (index) => scrollTo(progressOf(index), true);
      jumps.add(jump);
      cue.scope.add(() => jumps.delete(jump));
      cue.scope.listen(element, "focusin", ({ target }) => {
        const index = childrenOf(element).findIndex((step) => step.contains(target as Node));
        if (all[index]?.hasAttribute("aria-current") === false) scrollTo(progressOf(index));
      });
    },
  };
}

/** Pins the target, and shows its children one after another as the page scrolls. */
export function steps(name: string, target: ElementTarget, options?: StepsOptions): StepsTimeline {
  const jumps = new Set<Jump>();
  const timeline = createScene(name, target, options, {
    name: "steps",
    role: "story",
    options: {
      ...storyChecks(),
      ...transitionChecks,
      length: aboveZero(check.number(0)),
      onStep: check.callback,
    },
    plan(checked) {
      const { enter, leave } = presetsFor(checked);
      const timing = { duration: PASSAGE, stagger: 1 };
      // The fades are what hides a step, whatever else its presets do.
      return [
        { scene: (context) => setUp(context, checked, jumps) },
        transition({ ...timing, preset: ["fade-out", ...leave], position: 0.5 - PASSAGE }, (all) =>
          all.slice(0, -1),
        ),
        transition({ ...timing, preset: ["fade-in", ...enter], position: 0.5 }, (all) => all.slice(1)),
      ];
    },
  }) as StepsTimeline;
  timeline.goTo = (index) => {
    const wanted = Math.round(check.number()(index, "index"));
    // Like any control, it first sets up and measures what is pending.
    timeline.inspect();
    for (const jump of jumps) jump(wanted);
    return timeline;
  };
  return timeline;
}
