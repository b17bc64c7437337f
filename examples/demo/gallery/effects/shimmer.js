import { Motion } from "cuelight";

Motion("shimmer", "h1", {
  split: "chars",
  keyframes: [{ color: "#ffb347", offset: 0.5 }],
  duration: 0.7,
  stagger: 0.05,
  repeat: { delay: 0.3 },
}).onPageLoad();
