import { gsap } from "gsap";
import { CARD, DURATION, RISE } from "../page/inputs.js";

/**
 * A reveal on GSAP with no library around it: measure once, hide the cards, tween those that enter.
 * It checks no input, follows no change of layout, and takes nothing back.
 */
export function reveal() {
  const cards = [...document.querySelectorAll(CARD)];
  const tops = cards.map((card) => card.getBoundingClientRect().top);
  let next = 0;
  const takeDue = () => {
    const bottom = scrollY + innerHeight;
    const first = next;
    while (tops[next] < bottom) next++;
    const due = cards.slice(first, next);
    // Read before any write, or each tween would force a layout.
    for (const card of due) gsap.getProperty(card, "y");
    return due;
  };
  const play = (due) => {
    const end = { opacity: 1, y: 0, duration: DURATION, force3D: false };
    if (due[0]) gsap.fromTo(due, { opacity: 0, y: RISE }, end);
  };

  const onScreen = takeDue();
  // As in Cuelight, a few first, which spares Chromium a long walk for each new layer.
  for (const stride of [400, 20, 1]) {
    for (let index = 0; index < cards.length; index += stride) cards[index].style.opacity = "0";
    void getComputedStyle(cards[0]).opacity;
  }
  play(onScreen);
  addEventListener("scroll", () => play(takeDue()));
}
