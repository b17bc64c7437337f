/** `module` is a file in `libraries/`. Targets are ratios to peers; a bound shows what a target leaves room for. */
export const LIBRARIES = {
  cuelight: { label: "Cuelight", module: "cuelight", role: "ours" },
  "cuelight-in-view": { label: "Cuelight, onInView", module: "cuelight", role: "ours" },
  gsap: { label: "GSAP", module: "gsap", role: "peer" },
  "gsap-batch": { label: "ScrollTrigger.batch", module: "gsap", role: "peer" },
  motion: { label: "Motion", module: "motion", role: "peer" },
  anime: { label: "anime.js", module: "anime", role: "peer" },
  aos: { label: "AOS", module: "aos", role: "peer" },
  "bare-gsap": { label: "Bare GSAP tweens", module: "bareGsap", role: "bound" },
  none: { label: "No animation", module: "none", role: "floor" },
};

/** `setups` gives, for each library that can do the job, the export of its module that does. */
export const SCENARIOS = {
  reveal: {
    label: "Reveal each",
    behaviour: "reveal",
    setups: {
      cuelight: "reveal",
      "cuelight-in-view": "revealInView",
      gsap: "reveal",
      "gsap-batch": "revealInBatches",
      motion: "reveal",
      anime: "reveal",
      aos: "reveal",
      "bare-gsap": "reveal",
      none: "scroll",
    },
  },
  scrub: {
    label: "Scrub each",
    behaviour: "scrub",
    setups: { cuelight: "scrub", gsap: "scrub", motion: "scrub", anime: "scrub", none: "scroll" },
  },
  separate: {
    label: "Separate calls",
    behaviour: "reveal",
    // GSAP and anime.js already reveal with one call a card.
    setups: {
      cuelight: "separate",
      gsap: "reveal",
      motion: "separate",
      anime: "reveal",
      "bare-gsap": "reveal",
      none: "scroll",
    },
  },
  load: {
    label: "Page load",
    behaviour: "load",
    setups: { cuelight: "load", gsap: "load", motion: "load", anime: "load", none: "load" },
  },
};

export const SIZES = [100, 1000, 10000];
/** The size at which libraries are compared, and the one at which growth is judged. */
export const MAIN_SIZE = 1000;
export const LARGE_SIZE = 10000;
