import { defineTrigger } from "../sdk/defineTrigger";
import { followState, type State } from "./followState";

const INPUT = "input[type=checkbox], input[type=radio]";

/** The element itself, the input that it labels, or those within it. */
function inputsOf(element: HTMLElement): HTMLInputElement[] {
  const own = (element as HTMLLabelElement).control ?? element;
  return (own.matches(INPUT) ? [own] : [...element.querySelectorAll(INPUT)]) as HTMLInputElement[];
}

const CHECKED: State = {
  isOn: (element) => inputsOf(element).some((input) => input.checked),
  // A script that sets `checked` causes no event, but most do so in answer to a click.
  events: ["change", "reset", "click"],
  mutations: { childList: true, attributeFilter: ["checked"] },
};

/** Plays forward while a checkbox or radio is checked. */
export const onCheck = /* @__PURE__ */ defineTrigger<"onCheck">({
  name: "onCheck",
  attach(cue, options) {
    if (!cue.elements.some((element) => inputsOf(element)[0]))
      cue.warn("`onCheck` has no checkbox or radio to watch. Name one as its `target`.");
    followState(cue, options, CHECKED);
  },
});
