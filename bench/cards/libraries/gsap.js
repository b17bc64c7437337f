import { gsap } from "gsap";
import { ScrollTrigger } from "gsap/ScrollTrigger";
import { CARD, DURATION, LOAD_DURATION, RISE } from "../page/inputs.js";

// Registering starts a frame loop, which a page without scroll triggers should not pay for.
export function prepare(setup) {
  if (setup !== "load") gsap.registerPlugin(ScrollTrigger);
}

export function reveal() {
  for (const card of document.querySelectorAll(CARD)) {
    gsap.from(card, { opacity: 0, y: RISE, duration: DURATION, scrollTrigger: card });
  }
}

export function revealInBatches() {
  gsap.set(CARD, { opacity: 0, y: RISE });
  ScrollTrigger.batch(CARD, {
    once: true,
    onEnter: (cards) => gsap.to(cards, { opacity: 1, y: 0, duration: DURATION }),
  });
}

export function scrub() {
  for (const card of document.querySelectorAll(CARD)) {
    gsap.from(card, { opacity: 0, y: RISE, ease: "none", scrollTrigger: { trigger: card, scrub: true } });
  }
}

export function load() {
  gsap.from(CARD, { opacity: 0, y: RISE, duration: LOAD_DURATION });
}
