import { Motion } from "cuelight";
import { horizontalScroll, marquee, textLoop } from "cuelight/scenes";

Motion.smoothScroll();

const bouncy = { ease: "spring({ stiffness: 180, damping: 14 })", duration: 1 };

Motion("hero", [
  {
    target: "h1",
    split: "chars",
    from: { opacity: 0, yPercent: -60, rotation: -20 },
    stagger: 0.06,
    ...bouncy,
  },
  { target: ".face", from: { scale: 0, rotation: 90 }, position: 0.4, ...bouncy },
  { target: ".pitch", preset: "fade-up", position: 0.5 },
]).onPageLoad();

// The eyes follow the pointer: one timeline for each axis.
for (const axis of ["x", "y"]) {
  const shift = `${axis}Percent`;
  Motion(`look-${axis}`, ".eye i", { from: { [shift]: -45 }, to: { [shift]: 45 } }).onMouseMove({
    target: ".hero",
    axis,
  });
}

// Motion that never ends needs a way to stop it.
const loops = [
  textLoop("things", ".things", { preset: "flip-up", hold: 1.4 }),
  marquee("ticker", ".ticker", { speed: 90 }),
];
document.querySelector(".pause input").addEventListener("change", ({ target }) => {
  for (const loop of loops) loop[target.checked ? "pause" : "play"]();
});

horizontalScroll("work", ".posters", { pin: ".work" });
Motion("posters", ".poster i", { to: { scale: 1.25, rotation: 12 }, ...bouncy }).onHover({
  target: ".poster",
  each: true,
});

Motion("headings", "h2", {
  split: "chars",
  mask: "words",
  from: { yPercent: 100 },
  stagger: 0.02,
  ease: "expo.out",
  duration: 0.8,
}).onInView();
Motion("tallies", ".services b", { roll: true }).onInView();
Motion("services", ".services i", { to: { scaleY: 1 }, duration: 0.25 }).onHover({
  target: ".services li",
  each: true,
});

Motion("folder", "footer code", { typing: true, delay: 0.4 }).onInView();
