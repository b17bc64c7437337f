import type { Moves, PresetOptions } from "./types";

/** A swing to either side that dies down. */
const dying = (most: number): number[] => [1, -0.8, 0.55, -0.3, 0.12].map((share) => most * share);

/** Motions that draw the eye once. They start at rest, as well as end there. */
export const accents = {
  pulse: ({ scale = 1.06 }) => ({ stops: { scale: [scale] }, duration: 0.8 }),
  shake: () => ({ stops: { x: [-1, ...dying(1)] }, distance: 10, duration: 0.6 }),
  swing: ({ angle = 14 }) => ({
    stops: { rotation: dying(angle) },
    aids: { transformOrigin: "50% 0%" },
    duration: 1,
  }),
  tada: ({ scale = 1.12, angle = 4 }) => ({
    stops: {
      scale: [0.92, scale, scale, scale, scale],
      rotation: [-angle, angle, -angle, angle, -angle],
    },
    duration: 0.9,
  }),
  jello: ({ angle = 11 }) => ({ stops: { skewX: dying(-angle), skewY: dying(-angle) }, duration: 0.9 }),
  wobble: ({ angle = 6 }) => ({
    stops: { x: dying(-1), rotation: dying(-angle) },
    distance: "20%",
    duration: 1,
  }),
  heartbeat: ({ scale = 1.2 }) => ({ stops: { scale: [scale, 1, scale, 1, 1] }, duration: 1.1 }),
  flash: () => ({ stops: { opacity: [0.1, 1, 0.1] }, duration: 1 }),
  "rubber-band": ({ scale = 1.25 }) => ({
    stops: {
      scaleX: dying(1).map((power) => scale ** power),
      scaleY: dying(-1).map((power) => scale ** power),
    },
    duration: 0.9,
  }),
} satisfies Record<string, (options: PresetOptions) => Moves>;
