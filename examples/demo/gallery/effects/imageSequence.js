import { Motion } from "cuelight";

const imageSequence = {
  urls: "../../spin/frames.json",
  imageFit: "contain",
  dpr: 2,
  onLoadProgress(fraction) {
    document.querySelector("progress").value = fraction;
  },
};
const from = { opacity: 0, y: 12 };

Motion("spin", [
  { target: "canvas", imageSequence, range: [0, 1] },
  { target: "#doors", from, range: [0.05, 0.15] },
  { target: "#fins", from, range: [0.3, 0.4] },
  { target: "#lens", from, range: [0.75, 0.85] },
]).onScroll({
  trigger: ".product",
  end: "+=400%",
  scrub: 0.5,
  pin: true,
});
