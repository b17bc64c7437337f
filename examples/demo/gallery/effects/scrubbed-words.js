import { Motion } from "cuelight";

Motion("reading", "h1", {
  split: "words",
  from: { opacity: 0.4 },
  stagger: 0.2,
}).onScroll({ range: "page", scrub: true });
