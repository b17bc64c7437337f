import { Motion } from "cuelight";

Motion.smoothScroll();

const settle = { duration: 1, ease: "expo.out", stagger: 0.1 };
const rise = { mask: true, from: { yPercent: 100 }, ...settle };

// The entrance: steps that overlap.
Motion("hero", [
  { target: ".hero-lamp img", preset: "fade-left", duration: 1.2 },
  { target: ".hero-beam", from: { opacity: 0, scaleY: 0.1 }, duration: 1.2, position: 0.3 },
  { target: "h1", split: "words", ...rise, position: 0.2 },
  { target: ".hero-copy > :not(h1)", preset: "fade-up", ...settle, position: 0.5 },
]).onPageLoad();

// Reveals: each element plays as it comes into view.
Motion("headings", "h2", { split: "lines", ...rise }).onInView();
Motion("cards", ".card, .gel", { from: { opacity: 0, y: 48 }, ...settle }).onInView();
Motion("figures", ".figure", { count: true }).onInView();

// A pinned scene. Each `range` is a share of the scrolling.
Motion("day", [
  { target: ".kelvin b", count: { from: 6500, to: 2200 }, range: [0, 1] },
  { target: ".sun", to: { x: 90, y: 230, fill: "#ff7a3d" }, range: [0, 0.7] },
  { target: ".sky", keyframes: [{ fill: "#f5a067", offset: 0.5 }, { fill: "#161a45" }], range: [0, 0.9] },
  { target: ".wall", to: { fill: "#14161f" }, range: [0.2, 1] },
  { target: ".room", to: { color: "#ffa63d" }, range: [0, 1] },
  { target: ".beam", to: { attr: { d: "M172 250 198 218 445 440 285 440Z" } }, range: [0.3, 1] },
  { target: ".moon", to: { opacity: 1 }, range: [0.75, 1] },
]).onScroll({ trigger: ".day", end: "+=200%", scrub: 0.5, pin: true });

// The product spin, with captions that fade in at set points.
const imageSequence = {
  urls: "./spin/frames.json",
  imageFit: "contain",
  dpr: 2,
  isIntersectionObserver: true,
  onLoadProgress: (fraction) => (document.querySelector("progress").value = fraction),
};

Motion("spin", [
  { target: ".spin canvas", imageSequence, range: [0, 1] },
  { target: "#doors", preset: "fade-up", range: [0.04, 0.14] },
  { target: "#fins", preset: "fade-up", range: [0.3, 0.4] },
  { target: "#lens", preset: "fade-up", range: [0.72, 0.82] },
]).onScroll({
  trigger: ".spin",
  end: "+=300%",
  scrub: 0.5,
  pin: true,
  // A still is not worth three screens of scrolling.
  media: "(prefers-reduced-motion: no-preference)",
});

// Hover: each target drives what is inside it.
const quick = { duration: 0.4, ease: "power2.inOut" };
Motion("gels", ".gel i", { to: { scale: 1.9 }, ...quick }).onHover({ target: ".gel", each: true });
Motion("arrows", ".button span", { to: { x: 6 }, ...quick }).onHover({ target: ".button", each: true });

// The menu opens on a click, and closes on another, on a link, on the page or on Escape.
const button = document.querySelector(".menu-button");
const menu = Motion("menu", ".menu", {
  from: { y: -16, scale: 0.92 },
  to: { autoAlpha: 1 },
  ...quick,
  onStart: () => (button.ariaExpanded = "true"),
  onReverseComplete: () => (button.ariaExpanded = "false"),
}).onClick({ target: button, secondTarget: ".menu a, main" });

document.querySelector(".masthead").addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  menu.reverse();
  button.focus();
});
