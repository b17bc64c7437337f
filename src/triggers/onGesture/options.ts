import { boolean, invalid, number, oneOf, shape, type Check, type Checks } from "../../sdk/config/check";

const CONTROLS = ["play", "pause", "resume", "reverse", "restart", "reset", "complete", "toggle"] as const;

export type GestureControl = (typeof CONTROLS)[number];
export type GestureType = "pointer" | "touch" | "wheel";

/** What each gesture does. A direction is that in which the pointer moves, or the wheel scrolls. */
export interface GestureEvents {
  up?: GestureControl | "scrub";
  down?: GestureControl | "scrub";
  left?: GestureControl | "scrub";
  right?: GestureControl | "scrub";
  /** Moving in any direction while pressed. */
  drag?: GestureControl | "scrub";
  press?: GestureControl;
  release?: GestureControl;
}

export interface GestureOptions {
  /** The input to follow, as a list or comma-separated. Default: all three. */
  types?: readonly GestureType[] | string;
  /** Default: `{ down: "play", up: "reverse" }`. */
  events?: GestureEvents;
  /** The px of movement that scrub the whole timeline; negative turns it round. Default: the element's size. */
  distance?: number;
  /** Keeps the wheel, a touch and the arrow keys on the element from scrolling the page. Default: false. */
  preventDefault?: boolean;
}

const control = /* @__PURE__ */ oneOf(...CONTROLS);
const movement = /* @__PURE__ */ oneOf(...CONTROLS, "scrub");

const types: Check<string> = (value, key) =>
  String(value)
    .trim()
    .split(/[\s,]+/)
    .map((type) => oneOf("pointer", "touch", "wheel")(type, key))
    .join();

export const gestureChecks: Checks<GestureOptions> = {
  types,
  events: /* @__PURE__ */ shape<GestureEvents>({
    up: movement,
    down: movement,
    left: movement,
    right: movement,
    drag: movement,
    press: control,
    release: control,
  }),
  distance: (value, key) => number()(value, key) || invalid(value, key, "a number other than 0"),
  preventDefault: boolean,
};
