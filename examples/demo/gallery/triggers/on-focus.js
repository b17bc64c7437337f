import { Motion } from "cuelight";

Motion("underline", ".line", {
  from: { scaleX: 0 },
  duration: 0.35,
}).onFocus({
  target: "label",
  each: true,
});
