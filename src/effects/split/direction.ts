import { makePart } from "../text/makePart";

export type Direction = "ltr" | "rtl" | undefined;

/** The blocks that Unicode keeps for scripts written from right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const ofLetter = (letter: string): Direction => (RIGHT_TO_LEFT.test(letter) ? "rtl" : "ltr");

/** The directions of a text's letters, in the order they first appear. */
export const directionsOf = (text: string): Direction[] => [...new Set(text.match(/\p{L}/gu)?.map(ofLetter))];

/** To the browser a box has no direction, so boxes would follow the paragraph's instead of their text's. */
export const orient = (box: HTMLElement, direction: Direction): HTMLElement =>
  direction ? makePart("bidi", `unicode-bidi:embed;direction:${direction}`, box) : box;
