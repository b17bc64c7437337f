import { Motion } from "cuelight";

// Takes Lenis's options.
Motion.smoothScroll({ lerp: 0.08 });

Motion("turn", ".tile", { to: { rotation: 180 } }).onScroll({
  scrub: true,
});
