import { Motion, spring } from "cuelight";

const eases = {
  "#gsap": "power3.inOut",
  "#named": "ease-out-expo",
  "#bezier": "cubic-bezier(0.6, -0.2, 0.3, 1.2)",
  "#steps": "steps(6)",
  "#spring": spring({ stiffness: 120, damping: 10 }),
};

const run = {
  to: { xPercent: 100 },
  duration: 1.6,
  position: 0,
};
const steps = Object.entries(eases).map(([target, ease]) => ({
  target,
  ease,
  ...run,
}));

Motion("race", steps)
  .onPageLoad()
  .onClick({ target: "button", toggle: "restart" });
