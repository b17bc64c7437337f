import { defineTrigger } from "../sdk/defineTrigger";
import { followState, type State } from "./followState";

const FOCUSED: State = {
  // Unlike `:focus-within`, this holds while the visitor is in another window.
  isOn: (element) => element.contains((element.getRootNode() as Document).activeElement ?? null),
  events: ["focusin", "focusout"],
  // An element that is removed or disabled loses the focus without an event.
  mutations: { childList: true, attributeFilter: ["disabled"] },
};

/** Plays forward while the focus is on the element or within it. */
export const onFocus = /* @__PURE__ */ defineTrigger<"onFocus">({
  name: "onFocus",
  attach: (cue, options) => followState(cue, options, FOCUSED),
});
