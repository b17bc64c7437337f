import { Motion } from "cuelight";

Motion("weight", "h1", {
  split: "chars",
  keyframes: [{ fontWeight: 900, offset: 0.5 }],
  duration: 1.4,
  stagger: 0.1,
  ease: "sine.inOut",
  repeat: -1,
}).onPageLoad();
