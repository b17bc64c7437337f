import { defineEffect } from "../../sdk/defineEffect";
import { makePart } from "../text/makePart";
import { checkCount, type CountOptions } from "./options";
import { zeroOf } from "./readNumber";
import { showNumber, type Dial } from "./showNumber";

const DIGITS = /\p{Nd}/gu;
/** What reads from left to right in any script. */
const NUMERAL = /([\p{Sc}#]*\p{Nd}(?:.*\p{Nd})?[\p{Sc}%]*)/u;

const digitsOf = (text: string): number[] =>
  text.match(DIGITS)?.map((digit) => digit.charCodeAt(0) - zeroOf(digit)) ?? [];

/** A window on two digits, and what turns it to a position: 2.5 is half-way from 2 to 3. */
function makeWheel(zero: number, cutOut: boolean): [HTMLElement, (position: number) => void] {
  const digits = [0, 1].map(() => makePart("digit", "grid-area:1/1;position:relative", ""));
  const turn = (position: number): void =>
    digits.forEach((digit, next) => {
      const whole = Math.floor(position) + next;
      digit.firstChild!.nodeValue = String.fromCharCode(zero + (((whole % 10) + 10) % 10));
      const offset = `${(whole - position) * 100}%`;
      // `top` counts as a layout shift, but Chromium leaves a transform out when it clips a background to text.
      if (cutOut) digit.style.top = offset;
      else digit.style.translate = `0 ${offset}`;
    });
  return [makePart("wheel", "display:inline-grid;overflow:clip", ...digits), turn];
}

const wheels: Dial = (face, { from, to, first, last }, parent) => {
  const cutOut = /^rgba\(.*, 0\)$/.test(getComputedStyle(parent).webkitTextFillColor);
  const [starts, ends] = [digitsOf(first), digitsOf(last)];
  const pattern = starts.length > ends.length ? first : last;
  const [before = "", numeral = "", after = ""] = pattern.split(NUMERAL);
  const way = Math.abs(to) < Math.abs(from) ? -1 : 1;
  const turns: ((progress: number) => void)[] = [];
  let place = -digitsOf(numeral).length;
  let carries = false;
  const cells = [...numeral].map((char) => {
    if (!digitsOf(char).length) return char;
    const [start, end] = [starts.at(place) ?? 0, ends.at(place++) ?? 0];
    // Once a wheel moves, those after it go round once more, as in an odometer.
    const steps = (((end - start) * way + 10) % 10) + (carries ? 10 : 0);
    carries ||= start !== end;
    const [wheel, turn] = makeWheel(zeroOf(char), cutOut);
    turns.push((progress) => turn(start + way * steps * progress));
    return wheel;
  });
  const rolling = makePart(
    "roll",
    "",
    before,
    makePart("bidi", "unicode-bidi:embed;direction:ltr", ...cells),
    after,
  );
  const [start, end] = [new Text(first), new Text(last)];
  // Wheels cannot show a sign that the pattern lacks.
  const changesSign = from * to < 0;
  return (progress) => {
    const shown = progress === 1 ? end : !progress && changesSign ? start : rolling;
    if (face.firstChild !== shown) face.replaceChildren(shown);
    for (const turn of turns) turn(progress);
  };
};

/** Like `count`, with each digit on a wheel. */
export const roll = /* @__PURE__ */ defineEffect<"roll", true | CountOptions, CountOptions>({
  name: "roll",
  check: checkCount,
  mount: (context, options) => showNumber(context, options, wheels),
});
