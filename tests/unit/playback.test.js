import fc from "fast-check";
import { gsap } from "gsap";
import { afterEach, expect, test } from "vitest";
import { Motion } from "../../src/index";

afterEach(() => Motion.killAll());

const tenths = (most) => fc.integer({ min: 1, max: most }).map((count) => count / 10);

const step = fc.record({
  duration: tenths(20),
  delay: fc.constantFrom(0, 0.3),
  stagger: fc.constantFrom(0, 0.2),
  ease: fc.constantFrom("none", "power2.out", "back.inOut"),
  position: fc.constantFrom(undefined, "<", ">", "+=0.2", "<0.1", 0.4),
  times: fc.nat(2),
  yoyo: fc.boolean(),
});

test("any steps, at any time reached in any order, have the values of the same GSAP timeline", () => {
  fc.assert(
    fc.property(
      fc.array(step, { minLength: 1, maxLength: 4 }),
      fc.array(fc.nat(996), { maxLength: 5 }),
      (steps, stops) => {
        const pairs = () => steps.map(() => [{ x: 0 }, { x: 50 }]);
        const [ours, theirs] = [pairs(), pairs()];
        const timeline = Motion(
          "t",
          steps.map(({ times, yoyo, ...rest }, index) => ({
            target: ours[index],
            to: { x: 100 },
            repeat: { times, yoyo },
            ...rest,
          })),
        );
        const reference = gsap.timeline({ paused: true });
        steps.forEach(({ position, times, ...rest }, index) =>
          reference.to(theirs[index], { x: 100, repeat: times, ...rest }, position),
        );
        expect(timeline.duration()).toBeCloseTo(reference.duration(), 4);
        for (const stop of stops) {
          // A prime, so that no stop is the very instant at which a repeat starts over.
          timeline.progress(stop / 997);
          reference.progress(stop / 997);
          ours.flat().forEach(({ x }, index) => expect(x).toBeCloseTo(theirs.flat()[index].x, 1));
        }
        timeline.kill();
        reference.kill();
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

test("relative keyframes move as the plain values they add up to, also on the way back to rest", () => {
  const REST = 20;
  const LEADS = { "+=": (a, b) => a + b, "-=": (a, b) => a - b, "*=": (a, b) => a * b, "": (_, b) => b };
  const stopsOf = (...operators) =>
    fc.array(fc.tuple(fc.constantFrom(...operators), tenths(50)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.oneof(stopsOf("+=", "-=", ""), stopsOf("*=", "")), fc.nat(997), (stops, at) => {
      let reached = REST;
      const [relative, plain] = [
        stops.map(([operator, amount]) => operator + amount),
        stops.map(([operator, amount]) => (reached = LEADS[operator](reached, amount))),
      ].map((values) => {
        const state = { x: REST };
        const keyframes = values.map((x, index) => ({ x, offset: index / 5 }));
        Motion("t", state, { keyframes, ease: "none" }).progress(at / 997);
        return state.x;
      });
      expect(+relative).toBeCloseTo(plain, 2);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("going back, a loop unwinds its current round only, also after other steps", async () => {
  let rounds = 0;
  const [intro, spinner] = [{ x: 0 }, { x: 0 }];
  const timeline = Motion("t", [
    { target: intro, to: { x: 1 }, duration: 1 },
    {
      target: spinner,
      to: { x: 100 },
      duration: 2,
      ease: "none",
      repeat: { yoyo: true },
      onRepeat: () => rounds++,
    },
  ]);
  timeline
    .timeScale(0)
    .play(1 + 400 + 2.5)
    .reverse();
  expect([intro.x, spinner.x]).toEqual([1, 75]);
  await timeline.timeScale(40).finished;
  expect([intro.x, spinner.x, rounds]).toEqual([0, 0, 1]);
});

test("a configured duration applies to a configured spring, and not to a written one", () => {
  const durationOf = (config) => Motion("t", { x: 0 }, { to: { x: 1 }, ...config }).duration();
  const settling = durationOf({ ease: "spring" });
  Motion.configure({ defaults: { ease: "spring", duration: 0.2 } });
  expect([durationOf({}), durationOf({ ease: "spring" })]).toEqual([0.2, settling]);
  Motion.configure({ defaults: { ease: "power1.out", duration: 0.5 } });
});
