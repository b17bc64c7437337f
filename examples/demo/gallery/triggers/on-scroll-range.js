import { Motion } from "cuelight";

Motion("grow", ".card", {
  from: { opacity: 0, scale: 0.6 },
}).onScroll({
  each: true,
  range: "entry 20% cover 40%",
  scrub: true,
});
