import { Motion } from "cuelight";

Motion("intro", [
  { target: "h1", from: { opacity: 0, y: 24 } },
  {
    target: ".tile",
    from: { opacity: 0, scale: 0.5 },
    stagger: 0.1,
    ease: "back.out",
  },
]).onPageLoad();
