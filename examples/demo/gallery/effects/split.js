import { Motion } from "cuelight";

Motion("intro", [
  {
    target: "h1",
    split: "chars",
    from: { opacity: 0, y: 32, rotation: 12 },
    stagger: 0.03,
    ease: "back.out",
  },
  {
    target: "p",
    split: "words",
    from: { opacity: 0, y: 12 },
    stagger: 0.05,
    position: "-=0.3",
  },
])
  .onPageLoad()
  .onClick({ target: "button", toggle: "restart" });
