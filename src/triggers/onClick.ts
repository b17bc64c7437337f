import { boolean, oneOf } from "../sdk/config/check";
import { elements } from "../sdk/config/targets";
import type { ElementTarget } from "../sdk/config/types";
import { defineTrigger } from "../sdk/defineTrigger";
import { turnRound } from "./turnRound";

export interface ClickOptions {
  /** What a further click does: turn round, start again, or play on. Default: `"reverse"`. */
  toggle?: "reverse" | "restart" | "play";
  /** Elements whose click reverses, such as a close button. Default: none. */
  secondTarget?: ElementTarget;
  /** Cancels the click's own action. Default: false. */
  preventDefault?: boolean;
}

const NATIVE_CONTROL = "a[href], button, input, select, textarea, summary";

/** A label passes its click on to its control, from where it bubbles a second time. */
function comesAgain({ target, defaultPrevented }: Event, element: Element): boolean {
  const { control } = (target as Element).closest<HTMLLabelElement>(`label, ${NATIVE_CONTROL}`) ?? {};
  return !!control && !defaultPrevented && element.contains(control) && !control.matches(":disabled");
}

/** Plays on a click, and on Enter or Space where the element has the focus. */
export const onClick = /* @__PURE__ */ defineTrigger<"onClick", ClickOptions>({
  name: "onClick",
  options: {
    toggle: /* @__PURE__ */ oneOf("reverse", "restart", "play"),
    secondTarget: elements,
    preventDefault: boolean,
  },
  attach(
    { elements, each, player, scope, select, warn },
    { toggle = "reverse", secondTarget, preventDefault },
  ) {
    let handled: Event | undefined;
    const listen = (element: Element, act: () => void): void => {
      const respond = (event: Event): void => {
        if (preventDefault) event.preventDefault();
        // A click bubbles: on a close button inside the opener, the innermost one answers.
        // And a key that is still on its way up may be turned into a click by the app.
        if (event !== handled && !(handled?.type === "keydown" && handled.eventPhase)) act();
        handled = event;
      };
      scope.listen(element, "click", (event) => {
        if (preventDefault || !comesAgain(event, element)) respond(event);
      });
      if (element.matches(NATIVE_CONTROL)) return;
      scope.listen(element, "keydown", (event) => {
        // Prevented, it is the app's own keyboard handling, which will end in a click.
        if (event.repeat || event.defaultPrevented) return;
        // Not the keys of a field in its shadow root, nor those that the body gets while nothing has the focus.
        if (event.composedPath()[0] !== element || !element.matches(":focus")) return;
        if (!/^(Enter| )$/.test(event.key) || (element as HTMLElement).isContentEditable) return;
        event.preventDefault();
        respond(event);
      });
    };

    const closers = select(secondTarget);
    if (secondTarget && !closers[0]) warn("nothing matches `secondTarget`.");
    for (const element of elements) {
      listen(element, () => {
        if (toggle === "reverse") turnRound(player);
        else player[toggle]();
      });
    }
    // Of a close button in every card, each card answers to its own.
    const own = closers.filter((closer) => elements.some((element) => element.contains(closer)));
    for (const closer of each && own[0] ? own : closers) listen(closer, () => player.reverse());
  },
});
