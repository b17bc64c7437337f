import { Motion } from "cuelight";

Motion("answer", ".panel", {
  to: { height: "auto", autoAlpha: 1 },
}).onState({
  matches: "[aria-expanded=true] + *",
});

const button = document.querySelector("button");
button.onclick = () =>
  (button.ariaExpanded = button.ariaExpanded === "false");
