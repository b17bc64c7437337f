import { Motion } from "cuelight";

const context = Motion.context(() => {
  Motion("bob", ".tile", {
    to: { y: -12, borderRadius: "50%" },
    stagger: 0.15,
    repeat: { yoyo: true },
  }).onPageLoad();

  Motion("tint", "h1", {
    to: { color: "#5fd4c4" },
  }).onPageLoad();
}, "main");

document.querySelector("#revert").onclick = () =>
  context.revert();
document.querySelector("#refresh").onclick = () =>
  context.refresh();
