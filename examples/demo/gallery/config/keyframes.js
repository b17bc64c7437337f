import { Motion } from "cuelight";

Motion("jump", ".tile", {
  set: { transformOrigin: "50% 100%" },
  keyframes: [
    { offset: 0.15, y: 0, scaleX: 1.25, scaleY: 0.7 },
    { offset: 0.45, y: -110, scaleX: 0.9, scaleY: 1.1 },
    {
      offset: 0.7,
      y: 0,
      scaleY: 1.1,
      scaleX: 0.9,
      ease: "power2.in",
    },
    { offset: 0.8, scaleX: 1.3, scaleY: 0.65 },
    { scaleX: 1, scaleY: 1, ease: "back.out" },
  ],
  duration: 1.2,
})
  .onPageLoad()
  .onClick({ target: "button", toggle: "restart" });
