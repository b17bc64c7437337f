import { Motion } from "cuelight";

Motion("lights", ".tile", {
  from: { opacity: 0.15, y: 30 },
  stagger: 0.5,
}).onScroll({
  pin: ".stage",
  end: "+=150vh",
  scrub: true,
});
