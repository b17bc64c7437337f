import { Motion } from "cuelight";

Motion("lift", ".card", {
  to: { y: -8, borderColor: "#ffb347" },
  duration: 0.25,
}).onHover();
