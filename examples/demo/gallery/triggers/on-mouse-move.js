import { Motion } from "cuelight";

Motion("pan", ".card", {
  from: { rotationY: -25 },
  to: { rotationY: 25 },
}).onMouseMove({
  target: "main",
});

Motion("tilt", ".card", {
  from: { rotationX: 20 },
  to: { rotationX: -20 },
}).onMouseMove({
  target: "main",
  axis: "y",
});
