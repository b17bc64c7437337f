import { Motion } from "cuelight";

Motion("chosen", "label", {
  to: { scale: 1.12, borderColor: "#ffb347" },
  duration: 0.25,
}).onCheck();
