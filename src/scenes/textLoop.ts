import type { Timeline } from "cuelight";
import { check, type EffectContext, type ElementTarget, type Player } from "cuelight/core";
import { Autoplay } from "./shared/Autoplay";
import { aboveZero } from "./shared/checks";
import { followChildren, highlighter, stack } from "./shared/children";
import { createScene, type Act, type SceneOptions, type SceneStep } from "./shared/createScene";
import { whilePrinting } from "./shared/observe";
import { presetsFor, transition, transitionChecks, type TransitionOptions } from "./shared/transitions";

export interface TextLoopOptions extends SceneOptions, TransitionOptions {
  /** Seconds that a child takes to enter, and again to leave. Default: 0.4. */
  duration?: number;
  /** Seconds that it stays in between. Default: 2. */
  hold?: number;
  /** Whether a mouse over it stops it, as keyboard focus does. Default: true. */
  pauseOnHover?: boolean;
}

/** The transitions play once, so each new round is taken back to the same point of the first. */
function rewind(player: Player): void {
  if (!player.isActive()) return;
  player.scrub(player.progress());
  player.resume();
}

function plan(options: TextLoopOptions, timeline: Timeline, autoplay: Autoplay): SceneStep[] {
  const { duration = 0.4, hold = 2, pauseOnHover = true } = options;
  const turn = duration + hold + duration;
  const players = new Set<Player>();

  const setUp = (context: EffectContext): Act => {
    const { element, reducedMotion } = context;
    let count = 1;
    let highlight: (index: number) => boolean;
    const indexAt = (progress: number): number => (reducedMotion ? 0 : Math.floor(progress * count) % count);
    followChildren(context, (children, current) => {
      count = children.length || 1;
      stack(element, children, current);
      highlight = highlighter(children, { visibility: "hidden" }, current);
    });
    return {
      get duration() {
        return count * turn;
      },
      render: (progress) => void highlight(indexAt(progress)),
      attach(cue) {
        if (reducedMotion) return;
        const { player } = cue;
        /** Stops where the current child has entered, since nobody can read one that is half there. */
        const settle = (): void => player.scrub((indexAt(player.progress()) + duration / turn) / count);
        settle();
        autoplay.run(cue, pauseOnHover, settle);
        whilePrinting(cue.scope, (paper) => {
          if (player.isActive()) paper.add(() => player.resume());
          settle();
          // No frame passes before the print layout, and any control brings the page up to date.
          timeline.progress();
        });
        players.add(player);
        cue.scope.add(() => players.delete(player));
      },
    };
  };

  const { enter, leave } = presetsFor(options);
  const timing = { duration, stagger: turn };
  const pick = (children: HTMLElement[], { reducedMotion }: EffectContext): HTMLElement[] =>
    children[1] && !reducedMotion ? children : [];
  return [
    { scene: setUp, repeat: -1, onRepeat: () => players.forEach(rewind) },
    transition({ ...timing, preset: enter }, pick),
    transition({ ...timing, preset: leave, position: duration + hold }, pick),
  ];
}

/** Shows the target's children in turn, in the same place, for ever. */
export function textLoop(name: string, target: ElementTarget, options?: TextLoopOptions): Timeline {
  const autoplay = new Autoplay();
  return autoplay.govern(
    createScene(name, target, options, {
      name: "textLoop",
      role: "toggle",
      options: {
        ...transitionChecks,
        duration: check.seconds,
        hold: aboveZero(check.seconds),
        pauseOnHover: check.boolean,
      },
      plan: (checked, timeline) => plan(checked, timeline, autoplay),
    }),
  );
}
