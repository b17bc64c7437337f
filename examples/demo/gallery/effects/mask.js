import { Motion } from "cuelight";

Motion("lines", "h1", {
  split: "lines",
  mask: true,
  from: { yPercent: 100 },
  duration: 0.8,
  stagger: 0.12,
  ease: "expo.out",
})
  .onPageLoad()
  .onClick({ target: "button", toggle: "restart" });
