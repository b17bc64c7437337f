import { spring } from "cuelight";
import fc from "fast-check";
import { gsap } from "gsap";
import { expect, test } from "vitest";
import { ease } from "../../src/sdk/config/ease";
import { MotionError } from "../../src/sdk/MotionError";

const sample = (curve) => [0.1, 0.35, 0.6, 0.9].map((progress) => curve(progress));
const read = (value) => sample(ease(value, "ease"));

test.each([
  ["ease-in-out-expo", "expo.inOut"],
  ["easeOutBack", "back.out"],
  [" Ease In Quad ", "power1.in"],
  ["EASE_OUT_QUINT", "power4.out"],
  ["Power2.InOut", "power2.inOut"],
  ["back.out(3)", "back.out(3)"],
  ["steps(4, true)", "steps(4,true)"],
  ["Linear", "linear"],
])("%s is GSAP's %s", (name, theirs) => {
  expect(read(name)).toEqual(sample(gsap.parseEase(theirs)));
});

test.each([
  [[0.42, 0, 0.58, 1]],
  ["easeInOut"],
  [" Cubic-Bezier ( .42 , 0, .58, 1 ) "],
  ["cubicBezier(.42,0,.58,1)"],
])("%s is ease-in-out", (value) => expect(read(value)).toEqual(read("ease-in-out")));

test.each([
  "spring(300, 10, 2)",
  "Spring(300 10 2)",
  "spring({ stiffness: 300, damping: 10, mass: 2 })",
  'spring({"mass":2,"damping":10,"stiffness":300})',
  "spring(damping = 10 stiffness=300 mass=2)",
])("%s is that spring", (text) => {
  expect(read(text)).toEqual(sample(spring({ stiffness: 300, damping: 10, mass: 2 })));
});

test("a bare spring has the defaults, unless the app has an ease of that name", () => {
  for (const text of ["Spring", "spring()"]) expect(read(text)).toEqual(sample(spring()));
  gsap.registerEase("spring", (progress) => progress / 2);
  expect(ease("spring", "ease")(0.5)).toBe(0.25);
});

test.each([
  [180, 14, 1],
  [100, 20, 1],
  [100, 60, 1],
  [400, 4, 3],
])("a spring of %d, %d, %d follows a simulated one, and then has settled", (stiffness, damping, mass) => {
  const curve = spring({ stiffness, damping, mass });
  const [steps, tick] = [200_000, curve.duration / 200_000];
  let [place, speed, worst] = [0, 0, 0];
  for (let step = 1; step <= 2 * steps; step++) {
    speed += ((stiffness * (1 - place) - damping * speed) / mass) * tick;
    place += speed * tick;
    worst = Math.max(worst, Math.abs(place - curve(Math.min(step / steps, 1))));
  }
  expect(worst).toBeLessThan(0.002);
});

test("every allowed spring runs from 0 to 1 in finite time", () => {
  const amount = fc.double({ min: 0.001, max: 1e6, noNaN: true });
  const holds = (options) => {
    const curve = spring(options);
    expect(curve(0)).toBe(0);
    expect(curve(1)).toBeCloseTo(1, 9);
    expect([curve.duration, ...sample(curve)].every(Number.isFinite)).toBe(true);
  };
  fc.assert(fc.property(fc.record({ stiffness: amount, damping: amount, mass: amount }), holds), { seed: 7 });
});

test.each([
  [[0.1, 0.2, 0.3], /x1, y1, x2, y2/],
  ["cubic-bezier(1.2, 0, 0, 1)", /each x from 0 to 1, not "cubic-bezier\(1.2/],
  ["cubic-bezier(0, , 0, 1)", /x1, y1/],
  ["steps(0)", /steps\(4\)/],
  ["steps(1, jump-none)", /steps\(4\)/],
  ["linear(1)", /like linear/],
  ["spring(1, 80, 10, 0)", /stiffness, damping, mass/],
  ["spring(100, 0)", /`damping` must be a number from 0.001/],
  ["spring(stifness: 100)", /Did you mean `stiffness`/],
  ["ease-in-out-wobbly", /is not an ease/],
  ["constructor", /is not an ease/],
  ["", /is not an ease/],
])("%s is refused, with the reason", (value, reason) => {
  expect(() => ease(value, "ease")).toThrow(MotionError);
  expect(() => ease(value, "ease")).toThrow(reason);
});
