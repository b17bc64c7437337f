import { Motion } from "cuelight";

Motion("ripple", ".grid i", {
  keyframes: [
    { scale: 0.2, backgroundColor: "#5fd4c4", offset: 0.5 },
  ],
  duration: 0.8,
  stagger: { each: 0.1, from: "center", grid: "auto" },
})
  .onPageLoad()
  .onClick({ target: "button", toggle: "restart" });
