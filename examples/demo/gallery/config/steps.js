import { Motion } from "cuelight";

Motion("sunrise", [
  { target: ".sun", to: { y: -75 }, range: [0, 0.6] },
  {
    target: ".sky",
    to: { backgroundColor: "#6fb7e8" },
    range: [0.3, 0.8],
  },
  { target: ".greeting", preset: "fade-up", range: [0.7, 1] },
]).onScroll({ target: "main", range: "page", scrub: 0.3 });
