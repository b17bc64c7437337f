import { Motion } from "cuelight";
import { compareSlider, parallax, progressIndicator, steps, stickyHeader } from "cuelight/scenes";

Motion.smoothScroll();

stickyHeader("masthead", ".masthead", { to: { boxShadow: "0 8px 24px #10283c26" } });
progressIndicator("read", ".progress");

const rise = {
  split: "lines",
  mask: true,
  from: { yPercent: 100 },
  duration: 1.1,
  ease: "expo.out",
  stagger: 0.12,
};

Motion("hero", [
  { target: "h1", ...rise },
  { target: ".hero-copy p", preset: "fade", duration: 1, position: 0.3 },
  { target: ".ferry", from: { x: -260, opacity: 0 }, duration: 2, position: 0 },
]).onPageLoad();

// Four layers, from the slow sun to the wave that goes with the page.
parallax("seascape", ".seascape", { speed: 0.7, speedStep: 0.1 });

// The words light up at the pace of reading.
Motion("statement", ".statement", { split: "words", from: { opacity: 0.4 }, stagger: 0.2 }).onScroll({
  start: "top 80%",
  end: "bottom 55%",
  scrub: true,
});

steps("process", ".steps", { pin: ".process", length: 0.8 });
progressIndicator("dots", ".dots", { type: "dots", timeline: "process", count: 3 });

compareSlider("maps", ".compare", { label: "The old map and the new", position: 0.4 });

Motion("headlines", ".headline", rise).onInView();
Motion("facts", ".facts > *, .figures > *", { preset: "fade-up", stagger: 0.12 }).onInView();
Motion("figures", ".figures b", { count: true }).onInView();
