// Lights the lamp: a studio that stays put while the lamp turns, its own beam, and a floor.
import { distanceToLamp, headForward, headUp, length, LENS_DEPTH, nearest } from "./lamp.js";

const { abs, exp, max, min } = Math;
const AMBER = [1, 0.46, 0.1];
const [NEAR, FAR] = [5, 9];

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const along = (from, way, far) => [from[0] + way[0] * far, from[1] + way[1] * far, from[2] + way[2] * far];
export const unit = ([x, y, z]) => along([0, 0, 0], [x, y, z], 1 / length(x, y, z));

export function smooth(from, to, value) {
  const part = min(max((value - from) / (to - from), 0), 1);
  return part * part * (3 - 2 * part);
}

/** Soft boxes: a key light, a cool rim, a warm rim and a fill. */
export const STUDIO = [
  { way: unit([-0.6, 0.75, 0.5]), colour: [2.1, 2, 1.95] },
  { way: unit([0.85, 0.35, -0.5]), colour: [1.1, 1.35, 2.2] },
  { way: unit([-0.9, 0.1, -0.45]), colour: [1.7, 0.9, 0.4] },
  { way: unit([0.7, -0.05, 0.7]), colour: [0.4, 0.42, 0.52] },
];

function march([x, y, z], [dx, dy, dz]) {
  for (let far = NEAR; far < FAR;) {
    const step = distanceToLamp(x + dx * far, y + dy * far, z + dz * far);
    if (step < 0.0008) return far;
    far += step;
  }
  return FAR;
}

function normalAt([x, y, z]) {
  const here = distanceToLamp(x, y, z);
  const nudged = [
    distanceToLamp(x + 1e-4, y, z),
    distanceToLamp(x, y + 1e-4, z),
    distanceToLamp(x, y, z + 1e-4),
  ];
  return unit(nudged.map((distance) => distance - here));
}

function openness(point, normal) {
  let open = 1;
  for (const far of [0.03, 0.08, 0.2]) {
    open -= 0.28 * max(1 - distanceToLamp(...along(point, normal, far)) / far, 0);
  }
  return open;
}

/** How bright the lamp's own light is at a point. */
function beamAt(x, y, z) {
  const ahead = headForward(y, z) - LENS_DEPTH;
  if (ahead < 0) return 0;
  const off = length(x, headUp(y, z)) / (0.4 + ahead * 0.5);
  return smooth(1.1, 0.4, off) * exp(-ahead * 1.5) * smooth(1.15, 0.1, ahead);
}

function shade(point, way, lights) {
  const { colour, gloss, metal, glow } = nearest.material;
  const [x, y, z] = point;
  const radius = length(x, headUp(y, z));
  if (glow) return glow(radius);
  const normal = normalAt(point);
  const open = openness(point, normal);
  const facing = -dot(way, normal);
  const mirrored = along(way, normal, 2 * facing);
  const grazing = (1 - abs(facing)) ** 4;
  const ahead = headForward(y, z) - LENS_DEPTH;
  const toLens = unit([-x, -headUp(y, z), -ahead]);
  const turned = [normal[0], headUp(normal[1], normal[2]) - headUp(0, 0), 0];
  const spill = max(dot(turned, toLens), 0) * smooth(0, 0.08, ahead) * smooth(0.9, 0.4, radius) * 0.8;
  return colour.map((tint, channel) => {
    let [diffuse, shine] = [0.12, 0.1 + 0.2 * smooth(-0.2, 0.6, mirrored[1])];
    for (const light of lights) {
      diffuse += light.colour[channel] * max(dot(normal, light.way), 0) * 0.42;
      shine += light.colour[channel] * smooth(0.62, 0.97, dot(mirrored, light.way)) * 1.5;
    }
    const lit = metal ? tint * (shine + diffuse * 0.2) : tint * diffuse + shine * (gloss + grazing * 0.3);
    return lit * open + spill * AMBER[channel];
  });
}

function floor([x, , z]) {
  const shadow = smooth(0.55, 0.85, length(x, z));
  const pool = smooth(0.85, 0, length(x, z - 0.55)) ** 2 * 0.12;
  return AMBER.map((tint) => shadow * (0.016 * smooth(1.4, 0.2, length(x, z)) ** 2 + tint * pool));
}

/** The light that reaches `eye` from direction `way`, as linear red, green and blue. */
export function traceRay(eye, way, lights) {
  const far = march(eye, way);
  let light = [0, 0, 0];
  if (far < FAR) light = shade(along(eye, way, far), way, lights);
  else if (way[1] < 0) light = floor(along(eye, way, -eye[1] / way[1]));
  let haze = 0;
  const step = (far - NEAR) / 28;
  for (let at = NEAR + step / 2; at < far; at += step) {
    haze += beamAt(eye[0] + way[0] * at, eye[1] + way[1] * at, eye[2] + way[2] * at) * step;
  }
  return along(light, AMBER, haze * 0.4);
}
