import type { Moves, Tuning } from "./types";

const SIDEWAYS = ["left", "right"] as const;
const STRAIGHT = ["up", "down", "left", "right"] as const;
const ANY = ["up", "down", "left", "right", "up-left", "up-right", "down-left", "down-right"] as const;

export interface Entrance {
  directions: readonly string[];
  /** The direction of a name that has none. */
  usually?: string;
  /** The first stop is the hidden pose. The exit is the same stops backwards. */
  moves(tuning: Tuning): Moves;
}

const along = (x: number, y: number, ...stops: number[]): Moves["stops"] => ({
  x: stops.map((stop) => -x * stop),
  y: stops.map((stop) => -y * stop),
});

export const entrances = {
  fade: {
    directions: ANY,
    moves: ({ x, y }) => ({ stops: { opacity: [0], ...along(x, y, 1) }, distance: 24 }),
  },
  slide: {
    directions: ANY,
    usually: "up",
    moves: ({ x, y }) => ({ stops: along(x, y, 1), distance: "100%" }),
  },
  zoom: {
    directions: STRAIGHT,
    moves: ({ x, y, scale = 0.8 }) => ({
      stops: { opacity: [0], scale: [scale], ...along(x, y, 1) },
      distance: 48,
    }),
  },
  flip: {
    directions: STRAIGHT,
    usually: "up",
    moves: ({ x, y, angle = 80 }) => ({
      stops: { opacity: [0], rotationY: [-x * angle], rotationX: [y * angle] },
      aids: { transformPerspective: 900 },
    }),
  },
  rotate: {
    directions: SIDEWAYS,
    usually: "right",
    moves: ({ x, angle = 90 }) => ({ stops: { opacity: [0], rotation: [-x * angle] } }),
  },
  blur: {
    directions: STRAIGHT,
    moves: ({ x, y, blur = 12 }) => ({
      stops: {
        opacity: [0],
        // While values are worked out the resting filter is inline, so the blur can join it.
        filter: [(_, { style }) => `${style.filter.replace("none", "")} blur(${blur}px)`.trim()],
        ...along(x, y, 1),
      },
      distance: 24,
    }),
  },
  wipe: {
    directions: STRAIGHT,
    usually: "right",
    moves: ({ x, y }) => ({
      stops: { clipPath: [`inset(${[-y, x, y, -x].map((side) => (side > 0 ? "100%" : "0%")).join(" ")})`] },
    }),
  },
  bounce: {
    directions: STRAIGHT,
    moves: ({ x, y, scale = 0.4 }) => ({
      stops: {
        opacity: [0],
        ...(x || y ? along(x, y, 1, -0.18, 0.08, -0.03) : { scale: [scale, 1.12, 0.94, 1.02] }),
      },
      distance: 120,
      duration: 0.8,
    }),
  },
  back: {
    directions: STRAIGHT,
    usually: "up",
    moves: ({ x, y, scale = 0.75 }) => ({
      stops: { opacity: [0], scale: [scale, scale], ...along(x, y, 1, 0) },
      distance: 160,
      duration: 0.8,
    }),
  },
  roll: {
    directions: SIDEWAYS,
    usually: "right",
    moves: ({ x, angle = 135 }) => ({
      stops: { opacity: [0], x: [-x], rotation: [-x * angle] },
      distance: "100%",
      duration: 0.7,
    }),
  },
  lightspeed: {
    directions: SIDEWAYS,
    usually: "left",
    moves: ({ x, angle = 28 }) => ({
      stops: { opacity: [0], x: [-x, 0, 0], skewX: [x * angle, -x * angle * 0.5, x * angle * 0.15] },
      distance: "100%",
      duration: 0.7,
    }),
  },
  hinge: {
    directions: SIDEWAYS,
    usually: "right",
    moves: ({ x, angle = 70 }) => ({
      stops: {
        opacity: [0],
        y: [1, 0, 0, 0],
        rotation: [0.9, 0.9, 0.65, 1].map((share) => -x * angle * share),
      },
      aids: { transformOrigin: x < 0 ? "0% 0%" : "100% 0%" },
      distance: 240,
      duration: 1.4,
    }),
  },
} satisfies Record<string, Entrance>;

type Family = keyof typeof entrances;

/** `fade`, `fade-in`, `fade-up`, `fade-in-up`, `fade-out`, `fade-out-up`, and so on for each family. */
export type EntranceOrExitName = {
  [
    Name in Family
  ]: `${Name}${"" | "-in" | "-out"}${"" | `-${(typeof entrances)[Name]["directions"][number]}`}`;
}[Family];
