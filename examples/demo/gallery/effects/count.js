import { Motion } from "cuelight";

Motion("figures", ".card b", { count: true, stagger: 0.15 })
  .onPageLoad()
  .onClick({ target: "button", toggle: "restart" });
