import type { Timeline } from "cuelight";
import { check, type Cue, type EffectContext, type ElementTarget, type OnScrollOptions } from "cuelight/core";
import { aboveZero } from "../shared/checks";
import { followChildren, stack } from "../shared/children";
import { createScene, type Act, type SceneOptions } from "../shared/createScene";
import { asOnScroll, followScroll, isRightToLeft } from "../shared/followScroll";
import { hold, holdPositioned, restyler } from "../shared/hold";
import { addHandle } from "./addHandle";
import { followKeys, followPointer, type Side } from "./input";

type CompareScroll = Pick<OnScrollOptions, "start" | "end"> & { pin?: boolean };

export interface CompareSliderOptions extends SceneOptions {
  /** Where the divider starts, from 0 to 1: the share of the first child that shows. Default: 0.5. */
  position?: number;
  /** The axis that the divider moves along. Default: `"x"`. */
  axis?: "x" | "y";
  /** Scrolling also moves it, from all of the first child to all of the second. Default: false. */
  scroll?: boolean | CompareScroll;
  /** The slider's name for screen readers. Default: `"Before and after"`. */
  label?: string;
  /** How far an arrow key moves it. Default: 0.05. */
  step?: number;
  /** Called with the divider's position, from 0 to 1, whenever it has moved. */
  onChange?: (position: number) => void;
}

function checkScroll(value: unknown, key: string): CompareSliderOptions["scroll"] {
  if (typeof value === "boolean") return value;
  return check.shape<CompareScroll>({ start: asOnScroll, end: asOnScroll, pin: check.boolean })(value, key);
}

function wipeOnScroll(cue: Cue, { pin, ...range }: CompareScroll): void {
  const usual = pin ? { start: "center center", end: "+=100%" } : { start: "center 75%", end: "center 25%" };
  const wipe = (progress: number): void => cue.player.scrub(1 - progress);
  wipe(0);
  followScroll(cue, cue.elements[0], { ...usual, ...range, pin, onUpdate: wipe });
}

/** `placed` are the sliders that have been on the page before, and keep where the visitor left them. */
function setUp(context: EffectContext, options: CompareSliderOptions, placed: WeakSet<Element>): Act {
  const { element, scope } = context;
  const { position = 0.5, axis = "x", scroll, label = "Before and after", step = 0.05, onChange } = options;
  const side: Side = axis === "y" ? "top" : isRightToLeft(element) ? "right" : "left";
  let clip: ReturnType<typeof restyler> | undefined;
  let shown: number | undefined;

  holdPositioned(element, scope);
  hold(element, { "touch-action": axis === "x" ? "pan-y pinch-zoom" : "pan-x pinch-zoom" }, scope);
  followChildren(context, ([first, second], current) => {
    if (!second) context.warn("the target needs two children: before and after.");
    const pair = second ? [first!, second] : [];
    stack(element, pair, current);
    // Pictures do not stretch by themselves, and the divider has to meet the edge of the clip.
    for (const child of pair) hold(child, { width: "100%", "min-width": "0" }, current);
    clip = second && restyler(second, current);
  });
  const handle = addHandle(element, side, label, scope);

  return {
    duration: 1,
    render(progress) {
      const inset = ["top", "right", "bottom", "left"].map((edge) =>
        edge === side ? `${progress * 100}%` : 0,
      );
      clip?.({ "clip-path": `inset(${inset.join(" ")})` });
      handle.show(progress);
      // After the paint, so that the callback finds the page up to date and may do anything.
      if (progress !== (shown ?? progress)) queueMicrotask(() => scope.disposed || onChange?.(progress));
      shown = progress;
    },
    attach(cue) {
      if (scroll && !cue.reducedMotion) wipeOnScroll(cue, scroll === true ? {} : scroll);
      else if (!placed.has(element)) cue.player.scrub(position);
      placed.add(element);
      followPointer(cue, handle.knob, side);
      followKeys(cue, handle.knob, side, step);
    },
  };
}

/** Lays the target's second child over its first, with a divider between them. Its progress is the divider's. */
export function compareSlider(name: string, target: ElementTarget, options?: CompareSliderOptions): Timeline {
  const placed = new WeakSet<Element>();
  return createScene(name, target, options, {
    name: "compareSlider",
    role: "toggle",
    options: {
      position: check.number(0, 1),
      axis: check.oneOf("x", "y"),
      scroll: checkScroll,
      label: check.string,
      step: aboveZero(check.number(0, 1)),
      onChange: check.callback,
    },
    plan: (checked) => [{ scene: (context) => setUp(context, checked, placed) }],
  });
}
