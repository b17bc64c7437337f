import { Motion } from "cuelight";

Motion("cards", ".card", {
  from: { opacity: 0, y: 32 },
  stagger: 0.1,
}).onInView({
  threshold: 0.4,
  reset: "bottom",
});
