import type { Timeline } from "cuelight";
import { check, type Cue, type EffectContext, type ElementTarget, type Scope } from "cuelight/core";
import { Autoplay } from "../shared/Autoplay";
import { aboveZero, pixels } from "../shared/checks";
import { childrenOf, followChildren } from "../shared/children";
import { createScene, type Act, type SceneOptions } from "../shared/createScene";
import { hold, holdDisplay, holdPositioned } from "../shared/hold";
import { hasKeyboardFocus, onResize, whilePrinting } from "../shared/observe";
import { Belt } from "./Belt";

export interface MarqueeOptions extends SceneOptions {
  /** Where the children travel to. Up and down need a target with a height. Default: `"left"`. */
  direction?: "left" | "right" | "up" | "down";
  /** Px a second. Default: 60. */
  speed?: number;
  /** Px between the children. Default: the target's CSS `gap`. */
  gap?: number;
  /** Whether a mouse over it stops it, as keyboard focus does. Default: true. */
  pauseOnHover?: boolean;
}

/** Calls `listener` when something changes that the clones have to show too. */
function onEdit(items: Element[], scope: Scope, listener: () => void): void {
  const observer = new MutationObserver(listener);
  for (const item of items)
    observer.observe(item, { subtree: true, childList: true, characterData: true, attributes: true });
  scope.add(() => observer.disconnect());
}

function setUp(context: EffectContext, options: MarqueeOptions, autoplay: Autoplay): Act {
  const { element, scope, reducedMotion } = context;
  const { direction = "left", speed = 60, gap, pauseOnHover = true } = options;
  const axis = direction === "left" || direction === "right" ? "x" : "y";
  const sign = direction === "left" || direction === "up" ? -1 : 1;
  let belt: Belt | undefined;
  /** Where the pointer last was: new clones must not come to lie under it. */
  let pointer: PointerEvent | undefined;
  let shown = 0;
  let printing = false;

  holdDisplay(element, "flex", scope);
  hold(element, { "flex-direction": axis === "x" ? "row" : "column" }, scope);
  if (gap !== undefined) hold(element, { "row-gap": `${gap}px`, "column-gap": `${gap}px` }, scope);
  if (reducedMotion) {
    // At rest, what does not fit has to be reachable some other way.
    hold(element, axis === "x" ? { "flex-wrap": "wrap" } : { "overflow-y": "auto" }, scope);
    return {};
  }

  const render = (progress: number): void => belt?.show(sign * (shown = progress));
  const build = (): void => {
    belt?.dispose();
    belt = printing ? undefined : new Belt(element, childrenOf(element), axis, scope.child());
    render(shown);
    if (pointer) belt?.offer(pointer);
    context.update();
  };
  const attach = (cue: Cue): void => {
    build();
    autoplay.run(cue, pauseOnHover);
    const offer = (event: PointerEvent): void => belt?.offer((pointer = event));
    cue.scope.listen(element, "pointermove", offer);
    cue.scope.listen(element, "pointerdown", offer);
    cue.scope.listen(element, "pointerleave", () => (pointer = undefined));
    cue.scope.listen(element, "focusin", () => {
      const turn = belt?.reveal(childrenOf(element).find(hasKeyboardFocus));
      if (turn !== undefined) cue.player.scrub((((turn * sign) % 1) + 1) % 1);
    });
  };

  holdPositioned(element, scope);
  // Unlike `hidden`, `clip` cannot be scrolled by the focus.
  hold(
    element,
    { "flex-wrap": "nowrap", [`overflow-${axis}`]: "clip", "min-width": "0", "min-height": "0" },
    scope,
  );
  followChildren(context, (items, current) => {
    for (const item of items) hold(item, { "flex-shrink": "0" }, current);
    onResize([element, ...items], current, build);
    onEdit(items, current, build);
  });
  whilePrinting(scope, (paper) => {
    printing = true;
    build();
    paper.add(() => {
      printing = false;
      if (!scope.disposed) build();
    });
    hold(element, axis === "x" ? { "flex-wrap": "wrap" } : { height: "auto" }, paper);
  });
  return {
    get duration() {
      return (belt?.period || speed) / speed;
    },
    render,
    attach,
  };
}

/** Runs the target's children past in an endless band. */
export function marquee(name: string, target: ElementTarget, options?: MarqueeOptions): Timeline {
  const autoplay = new Autoplay();
  return autoplay.govern(
    createScene(name, target, options, {
      name: "marquee",
      role: "toggle",
      options: {
        direction: check.oneOf("left", "right", "up", "down"),
        speed: aboveZero(pixels),
        gap: pixels,
        pauseOnHover: check.boolean,
      },
      plan: (checked) => [{ scene: (context) => setUp(context, checked, autoplay), repeat: -1 }],
    }),
  );
}
