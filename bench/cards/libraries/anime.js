import { animate, createScope, onScroll } from "animejs";
import { CARD, DURATION, LOAD_DURATION, RISE } from "../page/inputs.js";

const scope = createScope();
const fadeUp = () => ({ opacity: [0, 1], y: [RISE, 0], duration: DURATION * 1000, ease: "outQuad" });

// Naming the observer's `target` makes anime.js measure all cards together, which is many times faster.
const observe = (card, sync) => onScroll({ target: card, sync });

export function reveal() {
  scope.add(() => {
    for (const card of document.querySelectorAll(CARD)) {
      // The default would also pause a card that leaves the screen, which the others do not.
      animate(card, { ...fadeUp(), autoplay: observe(card, "play") });
    }
  });
}

export function scrub() {
  scope.add(() => {
    for (const card of document.querySelectorAll(CARD)) {
      animate(card, { ...fadeUp(), ease: "linear", autoplay: observe(card, true) });
    }
  });
}

export function load() {
  scope.add(() => {
    animate(CARD, { ...fadeUp(), duration: LOAD_DURATION * 1000 });
  });
}

export function tearDown() {
  scope.revert();
}
