import { Motion } from "cuelight";
import { CARD, DURATION, LOAD_DURATION, RISE } from "../page/inputs.js";

const fadeUp = () => ({ from: { opacity: 0, y: RISE }, duration: DURATION });

export function reveal() {
  Motion("cards", CARD, fadeUp()).onScroll({ each: true });
}

export function revealInView() {
  Motion("cards", CARD, fadeUp()).onInView();
}

export function scrub() {
  Motion("cards", CARD, fadeUp()).onScroll({ each: true, scrub: true });
}

export function separate() {
  document.querySelectorAll(CARD).forEach((card, index) => {
    Motion(`card-${index}`, card, fadeUp()).onScroll();
  });
}

export function load() {
  Motion("cards", CARD, { ...fadeUp(), duration: LOAD_DURATION }).onPageLoad();
}

export function tearDown() {
  Motion.killAll();
}
