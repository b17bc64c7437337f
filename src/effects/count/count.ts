import { defineEffect } from "../../sdk/defineEffect";
import { checkCount, type CountOptions } from "./options";
import { showNumber, type Dial } from "./showNumber";

const figures: Dial = (face, { from, to, last, textOf }) => {
  const node = face.appendChild(new Text());
  return (progress) => {
    const text = progress === 1 ? last : textOf(from + (to - from) * progress);
    if (node.data !== text) node.data = text;
  };
};

/** Counts up to the number written in the element, in the way it is written. */
export const count = /* @__PURE__ */ defineEffect<"count", true | CountOptions, CountOptions>({
  name: "count",
  check: checkCount,
  mount: (context, options) => showNumber(context, options, figures),
});
