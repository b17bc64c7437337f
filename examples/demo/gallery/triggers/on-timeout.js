import { Motion } from "cuelight";

Motion("hop", ".tile", {
  to: { y: -24 },
  duration: 0.2,
  stagger: 0.1,
  repeat: { times: 1, yoyo: true },
}).onTimeout({ after: 0.5, every: 3 });
