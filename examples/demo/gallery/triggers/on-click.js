import { Motion } from "cuelight";

Motion("turn", ".tile", {
  to: { rotation: 135, scale: 0.7 },
  stagger: 0.08,
  ease: "back.inOut",
}).onClick({ target: "button" });
