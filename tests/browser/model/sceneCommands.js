import fc from "fast-check";
import { command, context, merged, name, optional, pick } from "./arbitraries.js";
import { PARENTS } from "./stage.js";

const story = { scrub: pick(0.05), snap: fc.boolean(), pin: pick("main"), start: pick("center center") };

const OPTIONS = {
  parallax: { speed: pick(0.5, 1.5), speedStep: pick(0.2), axis: pick("x"), scrub: pick(0.05) },
  horizontalScroll: story,
  steps: { ...story, preset: pick("zoom-in"), length: pick(0.2) },
  progressIndicator: { type: pick("ring", "dots"), count: pick(3), timeline: name },
  stickyHeader: { hide: pick(true), to: pick({ opacity: 0.5, padding: 4 }), duration: pick(0, 5) },
  marquee: { direction: pick("right", "up"), gap: pick(8) },
  textLoop: { duration: pick(0.01), hold: pick(0.01) },
  compareSlider: { axis: pick("y"), scroll: pick(true, { pin: true }) },
};

const shared = fc.oneof(pick({}), optional({ media: pick("md"), reducedMotion: pick("always") }));

/** Scenes have the names and contexts of other timelines, so the same commands control and end them. */
export const createScene = fc.oneof(
  ...Object.entries(OPTIONS).map(([scene, options]) =>
    command("scene", {
      scene: pick(scene),
      name,
      target: pick(...PARENTS, "#seven", "#one, #list"),
      options: merged(optional(options), shared),
      context,
    }),
  ),
);
