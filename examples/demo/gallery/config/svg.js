import { Motion } from "cuelight";
import { gsap } from "gsap";
import { DrawSVGPlugin } from "gsap/DrawSVGPlugin";
import { MorphSVGPlugin } from "gsap/MorphSVGPlugin";
import { MotionPathPlugin } from "gsap/MotionPathPlugin";

gsap.registerPlugin(
  DrawSVGPlugin,
  MorphSVGPlugin,
  MotionPathPlugin,
);

const motionPath = {
  path: "#route",
  align: "#route",
  alignOrigin: [0.5, 0.5],
};
const journey = {
  duration: 2,
  ease: "sine.inOut",
  position: 0,
};

Motion("journey", [
  { target: "#route", from: { drawSVG: 0 }, ...journey },
  { target: "#rider", to: { motionPath }, ...journey },
  {
    target: "#rider",
    to: { morphSVG: "#star" },
    ease: "back.out",
  },
])
  .onPageLoad()
  .onClick({ target: "button", toggle: "restart" });
