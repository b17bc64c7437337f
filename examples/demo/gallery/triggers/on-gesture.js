import { Motion } from "cuelight";

Motion("roll", ".tile", {
  to: { x: 200, rotation: 180, borderRadius: "36px" },
}).onGesture({
  target: ".track",
  events: { left: "scrub", right: "scrub" },
  distance: 200,
});
