import { Motion } from "cuelight";

Motion("bar", ".bar", {
  from: { scaleX: 0 },
  duration: 1,
}).onClick({ target: "button" });

Motion("tiles", ".tile", {
  from: { opacity: 0.15, scale: 0.6 },
  stagger: 0.1,
}).onTimeline("bar", {
  at: 0.7,
});
