import { Motion } from "cuelight";

export function animateHero() {
  Motion("hero", ".hero > *", { from: { opacity: 0, y: 32 }, duration: 0.8, stagger: 0.15 }).onPageLoad();
}

export function animateEclipse() {
  Motion("eclipse", ".shadow", { to: { xPercent: 110 } }).onScroll({
    target: ".eclipse",
    end: "+=200vh",
    pin: true,
    scrub: true,
  });
}

export function animateList() {
  Motion("list", ".list li", { from: { opacity: 0, x: 48 }, stagger: 0.05 }).onScroll({
    each: true,
    start: "top 90%",
  });
}
