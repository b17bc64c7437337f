import { smooth, STUDIO, traceRay, unit } from "./traceRay.js";

const PAGE = [0x0c, 0x0d, 0x12];
const EYE = [0, 2.1, 7];
const SUBPIXELS = [
  [-0.125, -0.375],
  [0.375, -0.125],
  [0.125, 0.375],
  [-0.375, 0.125],
];

/** Light, squeezed into 0 to 1 as film does. */
const expose = (light) => (1 - Math.exp(-light * 1.25)) ** (1 / 1.9);

/** One frame as RGB bytes, with the lamp turned by `angle`. It fades into the page's colour at its edges. */
export function renderFrame(size, angle) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turn = ([x, y, z]) => [x * cos - z * sin, y, x * sin + z * cos];
  const eye = turn(EYE);
  const lights = STUDIO.map(({ way, colour }) => ({ way: turn(way), colour }));

  function sample(column, row) {
    const [right, down] = [column / size - 0.5, row / size - 0.5];
    const way = turn(unit([right * 0.43, -0.152 - down * 0.43, -1]));
    const fade = smooth(0.5, 0.4, Math.abs(right)) * smooth(0.5, 0.42, Math.abs(down));
    return traceRay(eye, way, lights).map((light, channel) => {
      return PAGE[channel] + (255 - PAGE[channel]) * expose(light) * fade;
    });
  }

  const rough = new Uint8ClampedArray(size * size * 3);
  for (let pixel = 0; pixel < size * size; pixel++) {
    rough.set(sample(pixel % size, Math.floor(pixel / size)), pixel * 3);
  }

  // Only edges are worth more rays.
  const frame = rough.slice();
  for (let pixel = size; pixel < size * (size - 1); pixel++) {
    const differs = (step) => Math.abs(rough[pixel * 3] - rough[(pixel + step) * 3]) > 14;
    if (![1, -1, size, -size].some(differs)) continue;
    const samples = SUBPIXELS.map(([x, y]) => sample((pixel % size) + x, Math.floor(pixel / size) + y));
    const mean = (channel) => samples.reduce((sum, colour) => sum + colour[channel], 0) / samples.length;
    frame.set([0, 1, 2].map(mean), pixel * 3);
  }
  return frame;
}
