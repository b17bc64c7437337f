import { defineTrigger, type Cue } from "../../sdk/defineTrigger";
import type { Player } from "../../sdk/playback/Player";
import { perTrigger } from "../perTrigger";
import { turnRound } from "../turnRound";
import { observeGestures } from "./observeGestures";
import { gestureChecks, type GestureControl, type GestureEvents, type GestureOptions } from "./options";

const USUAL_EVENTS: GestureEvents = { down: "play", up: "reverse" };
const AXES = [
  ["left", "right", "clientWidth"],
  ["up", "down", "clientHeight"],
] as const;
const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const PRESS_KEY = /^(Enter| )$/;
/** How much of the timeline an arrow key scrubs. */
const KEY_STEP = 0.1;
/** The px that a movement needs to work a control, so that a trembling hand does not turn it round. */
const TOLERANCE = 10;
/** The pause that ends a turn of the wheel. */
const WHEEL_GAP_MS = 200;

function control(player: Player, name?: GestureControl): void {
  if (name === "toggle") turnRound(player);
  else if (name) player[name === "complete" ? "finish" : name]();
}

/** Follows gestures for all of one trigger's cues. Their elements go into the map that it returns. */
function followGestures({ scope, entrance, warn }: Cue, options: GestureOptions): Map<unknown, Player> {
  const { types = "pointer,touch,wheel", events = USUAL_EVENTS, distance, preventDefault } = options;
  const players = new Map<unknown, Player>();
  /** The element that the gesture is on. */
  let element: Element | undefined;
  let pressed = false;
  let wheeledAt = 0;
  /** What the gesture has done so far: it works a control once, however long it goes on. */
  let done: string[] = [];

  const press = (down: boolean): void => {
    if (pressed !== down) control(players.get(element)!, events[down ? "press" : "release"]);
    pressed = down;
    done = [];
  };
  const move = (x: number, y: number, drags: boolean, byKey?: boolean): void => {
    const player = players.get(element)!;
    const main = AXES[Math.abs(x) > Math.abs(y) ? 0 : 1];
    const gestures: (keyof GestureEvents)[] = [];
    for (const axis of AXES) {
      const [back, forth, side] = axis;
      const delta = axis === AXES[0] ? x : y;
      const whole = distance ?? (element![side] || innerHeight);
      const own = [delta < 0 ? back : forth, ...(drags && axis === main ? (["drag"] as const) : [])];
      for (const gesture of delta ? own : []) {
        const action = events[gesture];
        if (action === "scrub") {
          // Left and up go back, unless they are the only way forward.
          const sign = gesture === back && events[forth] !== action ? -1 : 1;
          const by = sign * delta * (byKey ? KEY_STEP * Math.sign(whole) : 1 / whole);
          player.scrub(Math.min(Math.max(player.progress() + by, 0), 1));
        } else if (axis === main && gestures.push(gesture) && !done.includes(gesture))
          control(player, action);
      }
    }
    done = gestures;
  };

  void observeGestures(scope, {
    type: types as string,
    preventDefault,
    tolerance: Object.values(events).includes("scrub") ? 0 : TOLERANCE,
    ignoreCheck(event) {
      // A drag goes on outside the element.
      if (pressed) return false;
      const found = event.composedPath().find((node) => players.has(node)) as Element | undefined;
      if (found !== element || event.timeStamp - wheeledAt > WHEEL_GAP_MS) done = [];
      wheeledAt = event.timeStamp;
      return !(element = found);
    },
    onPress: () => press(true),
    onRelease: () => press(false),
    onChange: ({ deltaX, deltaY }) => move(deltaX, deltaY, pressed),
  }).then((isObserved) => {
    if (isObserved || scope.disposed) return;
    warn("`onGesture` needs GSAP's Observer.");
    if (entrance) for (const player of players.values()) player.finish();
  });

  // The browser's own drag of a picture or a link would end the gesture.
  scope.listen(document, "dragstart", (event) => {
    if (pressed && !(event.target as Element).hasAttribute?.("draggable")) event.preventDefault();
  });
  scope.listen(document, "keydown", (event) => {
    const focused = event.composedPath()[0] as HTMLElement;
    if (pressed || !players.has(focused) || event.altKey || event.ctrlKey || event.metaKey) return;
    if (focused.isContentEditable || focused.matches("input, textarea, select")) return;
    const arrow = ARROWS[event.key];
    element = focused;
    done = [];
    if (arrow) move(...arrow, true, true);
    else if (PRESS_KEY.test(event.key)) press(true);
    if (preventDefault && (arrow || event.key === " ")) event.preventDefault();
  });
  scope.listen(document, "keyup", ({ key }) => PRESS_KEY.test(key) && press(false));
  return players;
}

/** Controls or scrubs by dragging, swiping or the wheel, and by the arrow keys where the element has the focus. */
export const onGesture = /* @__PURE__ */ defineTrigger<"onGesture", GestureOptions>({
  name: "onGesture",
  options: gestureChecks,
  role: ({ events = {} }) => (Object.values(events).includes("scrub") ? "story" : "toggle"),
  attach(cue, options) {
    const { elements, player, scope } = cue;
    const players = perTrigger(scope, options, () => followGestures(cue, options));
    for (const element of elements[0] ? elements : [document.documentElement]) players.set(element, player);
  },
});
