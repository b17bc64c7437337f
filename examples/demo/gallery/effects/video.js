import { Motion } from "cuelight";

Motion("clip", "video", { video: true }).onScroll({
  trigger: ".screen",
  end: "+=300%",
  scrub: 0.5,
  pin: true,
});
