import { animate, inView, scroll } from "motion";
import { addStyle } from "../page/addStyle.js";
import { CARD, DURATION, LOAD_DURATION, RISE } from "../page/inputs.js";

const hideCards = addStyle(`${CARD} { opacity: 0 }`);

// Motion hands `transform` to the browser's animation engine, but computes `y` in script.
function play(target, duration) {
  const transform = [`translateY(${RISE}px)`, "translateY(0px)"];
  animate(target, { opacity: [0, 1], transform }, { duration, ease: [0.25, 0.46, 0.45, 0.94] });
}

const enter = (card) => play(card, DURATION);

export function reveal() {
  hideCards();
  inView(CARD, enter);
}

export function scrub() {
  for (const card of document.querySelectorAll(CARD)) {
    // Here `y` is the faster of the two by far.
    const animation = animate(card, { opacity: [0, 1], y: [RISE, 0] }, { ease: "linear" });
    scroll(animation, { target: card, offset: ["start end", "end start"] });
  }
}

export function separate() {
  hideCards();
  for (const card of document.querySelectorAll(CARD)) inView(card, enter);
}

export function load() {
  play(CARD, LOAD_DURATION);
}
