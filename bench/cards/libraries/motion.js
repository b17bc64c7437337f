import { animate, inView, scroll } from "motion";
import { addStyle } from "../page/addStyle.js";
import { CARD, DURATION, RISE } from "../page/inputs.js";

const hideCards = addStyle(`${CARD} { opacity: 0 }`);

// Motion hands `transform` to the browser's animation engine, but computes `y` in script.
function play(target) {
  const transform = [`translateY(${RISE}px)`, "translateY(0px)"];
  animate(target, { opacity: [0, 1], transform }, { duration: DURATION, ease: [0.25, 0.46, 0.45, 0.94] });
}

export function reveal() {
  hideCards();
  inView(CARD, play);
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
  for (const card of document.querySelectorAll(CARD)) inView(card, play);
}

export function load() {
  play(CARD);
}
