import { Motion } from "cuelight";

Motion("enter", "main > *", {
  from: { opacity: 0, y: 16 },
  stagger: 0.08,
}).onPageLoad();

Motion("exit", "main > *", {
  to: { opacity: 0, x: -60 },
  duration: 0.3,
  stagger: 0.08,
}).onPageExit();
