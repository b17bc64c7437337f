import { Motion } from "cuelight";

Motion("turn", ".tile", {
  to: { rotation: 270, scale: 1.8, borderRadius: "36px" },
}).onScroll({
  start: "center 90%",
  end: "center 20%",
  scrub: true,
});
