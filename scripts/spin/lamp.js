// The Halo lamp as a signed distance field. The floor is y = 0, and the lamp shines along z.
const { abs, cos, max, min, sin, sqrt } = Math;

const GRAPHITE = { colour: [0.03, 0.032, 0.04], gloss: 0.055 };
const BLACK = { colour: [0.01, 0.01, 0.013], gloss: 0.025 };
const BRASS = { colour: [0.8, 0.4, 0.11], metal: true };
const RING = { glow: () => [7, 4.2, 1.6] };
const LENS = {
  glow(radius) {
    const light = (0.75 + 0.35 * cos(radius * 130)) * (0.75 + 5 * Math.exp(-radius * radius * 50));
    return [light * 1.7, light * 0.75, light * 0.18];
  },
};

const PIVOT = 1.5;
const [TILT_COS, TILT_SIN] = [cos(0.2), sin(0.2)];
export const LENS_DEPTH = 0.42;

export const length = (a, b, c = 0) => sqrt(a * a + b * b + c * c);

/** A box with rounded edges, from the distances to its faces. With two, the profile of a turned part. */
const rounded = (radius, a, b, c = -1) =>
  length(max(a + radius, 0), max(b + radius, 0), max(c + radius, 0)) + min(max(a, b, c) + radius, 0) - radius;

/** Up and forward, as the tilted head has them. */
export const headUp = (y, z) => (y - PIVOT) * TILT_COS + z * TILT_SIN;
export const headForward = (y, z) => z * TILT_COS - (y - PIVOT) * TILT_SIN;

/** What the last call of `distanceToLamp` found nearest. */
export const nearest = { distance: 0, material: GRAPHITE };

function part(distance, material) {
  if (distance < nearest.distance) {
    nearest.distance = distance;
    nearest.material = material;
  }
}

function stand(x, y, z) {
  const radius = length(x, z);
  part(rounded(0.045, radius - 0.6, abs(y - 0.09) - 0.06), GRAPHITE);
  part(rounded(0.008, radius - 0.585, abs(y - 0.02) - 0.02), BRASS);
  part(rounded(0.012, length(x, z - 0.38) - 0.085, abs(y - 0.17) - 0.035), BRASS);
  part(rounded(0.02, radius - 0.09, abs(y - 0.18) - 0.05), BLACK);
  part(rounded(0.01, radius - 0.04, abs(y - 0.5) - 0.36), BRASS);
  part(rounded(0.015, radius - 0.08, abs(y - 0.8) - 0.06), BLACK);
}

function yoke(x, y, z) {
  const band = abs(rounded(0.36, abs(x) - 0.56, 0.87 - y)) - 0.018;
  part(rounded(0.012, band, length(max(y - PIVOT, 0), z) - 0.075), GRAPHITE);
  const radius = length(y - PIVOT, z);
  part(rounded(0.015, radius - 0.1, abs(abs(x) - 0.63) - 0.04), BRASS);
  part(rounded(0.005, radius - 0.045, abs(abs(x) - 0.5) - 0.08), BLACK);
}

function barnDoor(across, out, forward) {
  const along = (out - 0.45) * 0.74 + (forward - 0.5) * 0.673;
  const through = (out - 0.45) * 0.673 - (forward - 0.5) * 0.74;
  part(
    rounded(0.008, abs(across) - 0.2 - along * 0.3, abs(along - 0.15) - 0.16, abs(through) - 0.009),
    GRAPHITE,
  );
}

function head(x, up, forward) {
  const radius = length(x, up);
  part(rounded(0.03, radius - 0.44, abs(forward - 0.1) - 0.3), GRAPHITE);
  part(rounded(0.03, radius - 0.33, abs(forward + 0.35) - 0.22), BLACK);
  const fin = min(max(Math.round((-forward - 0.26) / 0.07), 0), 3);
  part(rounded(0.012, radius - 0.43 + fin * 0.012, abs(forward + 0.26 + fin * 0.07) - 0.016), GRAPHITE);
  part(rounded(0.05, radius - 0.37, abs(forward + 0.58) - 0.055), GRAPHITE);
  part(rounded(0.01, radius - 0.11, abs(forward + 0.63) - 0.025), BRASS);
  part(length(radius - 0.2, forward + 0.63) - 0.011, RING);
  part(rounded(0.014, abs(radius - 0.435) - 0.03, abs(forward - 0.44) - 0.06), BRASS);
  part(length(radius - 0.365, forward - 0.46) - 0.026, RING);
  part(rounded(0.02, radius - 0.31, abs(forward - LENS_DEPTH) - 0.03), LENS);
  barnDoor(x, abs(up), forward);
  barnDoor(up, abs(x), forward);
}

export function distanceToLamp(x, y, z) {
  // Far from a group of parts, the distance to its bounds will do.
  const toStand = max(length(x, z) - 0.6, y - 0.86);
  const toHead = length(x, y - PIVOT, z - 0.1) - 1;
  nearest.distance = Infinity;
  if (toStand > 0.3) part(toStand, BLACK);
  else stand(x, y, z);
  if (toHead > 0.3) part(toHead, BLACK);
  else {
    yoke(x, y, z);
    head(x, headUp(y, z), headForward(y, z));
  }
  return nearest.distance;
}
