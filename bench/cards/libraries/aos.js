import AOS from "aos";
import styles from "aos/dist/aos.css";
import { addStyle } from "../page/addStyle.js";
import { CARD, DURATION, RISE } from "../page/inputs.js";

const applyStyles = addStyle(`${styles} [data-aos="fade-up"] { transform: translate3d(0, ${RISE}px, 0) }`);

// A real page has the attribute in its HTML, so writing it is not timed.
export function prepare() {
  for (const card of document.querySelectorAll(CARD)) card.dataset.aos = "fade-up";
}

export function reveal() {
  applyStyles();
  AOS.init({ once: true, offset: 0, duration: DURATION * 1000, easing: "ease-out-quad" });
}
