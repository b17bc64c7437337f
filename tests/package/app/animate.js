/** Uses all that the package has to find where it is installed: GSAP, ScrollTrigger (markers), Lenis. */
export function animate(Motion) {
  Motion("title", "h1", { to: { x: 120 }, duration: 0.2 }).onPageLoad();
  Motion("pinned", "p", { to: { x: 400 } }).onScroll({
    trigger: "section",
    end: "+=1000",
    scrub: true,
    pin: true,
    markers: true,
  });
  window.smooth = Motion.smoothScroll();
}
