import { Motion } from "cuelight";

Motion("distance", "h1", {
  roll: true,
  duration: 2,
  ease: "power3.out",
})
  .onPageLoad()
  .onClick({ target: "button", toggle: "restart" });
