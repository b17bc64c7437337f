import { string } from "../sdk/config/check";
import { selector } from "../sdk/config/targets";
import { defineTrigger, type TriggerOptions } from "../sdk/defineTrigger";
import { followState } from "./followState";

export interface StateOptions {
  /** A CSS selector, such as `".open"`, `"[data-state=open]"` or `"[aria-expanded=true] + *"`. Required. */
  matches: string;
}

/** What pseudo-classes depend on, besides the children of an element. */
const PSEUDO_ATTRIBUTES = ["open", "disabled", "checked", "required", "readonly", "dir", "lang"];
const PSEUDO_EVENTS = ["input", "change", "reset", "toggle", "focusin", "focusout"];

/** Plays forward while the element matches a selector. */
export const onState = /* @__PURE__ */ defineTrigger<
  "onState",
  StateOptions,
  [options: StateOptions & TriggerOptions]
>({
  name: "onState",
  options: { matches: selector },
  verify: ({ matches }) => void string(matches, "matches"),
  attach(cue, options) {
    const { matches } = options;
    const hasPseudo = matches.includes(":");
    // Only the attributes it names: `style` changes with every frame of every animation.
    const named = [...matches.matchAll(/\[\s*([\w-]+)/g)].flatMap(([, name]) => [name!, name!.toLowerCase()]);
    followState(cue, options, {
      isOn: (element) => element.matches(matches),
      events: hasPseudo ? PSEUDO_EVENTS : [],
      mutations: {
        childList: /[\s:>+~]/.test(matches),
        attributeFilter: ["class", "id", ...named, ...(hasPseudo ? PSEUDO_ATTRIBUTES : [])],
      },
    });
  },
});
