import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { Motion, MotionError } from "../../src/index";

const to = { x: 1 };

beforeEach(() => (document.body.innerHTML = '<p class="a"></p>'));
afterEach(() => Motion.killAll());

function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

const config = (given) => () => Motion("hero", ".a", given);
const trigger = (name, options) => () => Motion("hero", ".a", { to })[name](options);

describe("a mistake throws one MotionError with a code, the name, the key and a remedy", () => {
  test.each([
    [config({ to, duraton: 1 }), "unknown-key", "duraton", "Did you mean `duration`?"],
    [config({ to: { opactiy: 0 } }), "unknown-key", "opactiy", "`opacity`"],
    [config({ to: { x: 1, duration: 2 } }), "unknown-key", "duration", "Put it beside `to`"],
    [config({ to: { x: NaN } }), "invalid-value", "x", "NaN"],
    [config({ to, duration: -1 }), "invalid-value", "duration", "from 0 up, not -1"],
    [config({ to, delay: NaN }), "invalid-value", "delay", "not NaN"],
    [config({ to, duration: Infinity }), "invalid-value", "duration", "not Infinity"],
    [config({ to, ease: "pwoer2.out" }), "unknown-ease", "ease", "`power2.out`"],
    [config({ to, ease: "constructor" }), "unknown-ease", "ease", "not an ease"],
    [config({ to, repeat: 1.5 }), "invalid-value", "repeat", "whole number"],
    [config({ to, repeat: { yoyo: "yes" } }), "invalid-value", "yoyo", "boolean"],
    [config({ to, stagger: { from: "centre" } }), "invalid-value", "from", "`center`"],
    [config({ to, media: "mdd" }), "invalid-value", "media", "`md`"],
    [config({ to, responsive: { md: { eas: "none" } } }), "unknown-key", "eas", "`ease`"],
    [config({ keyframes: [{ offset: 0.6 }, { offset: 0.2 }] }), "invalid-value", "offset", "from 0.6"],
    [config({ to, onComplete: "done()" }), "invalid-value", "onComplete", "function"],
    [config({ to: { drawSVG: "0%" } }), "missing-plugin", "drawSVG", "gsap.registerPlugin(DrawSVGPlugin)"],
    [config({ to: { x: [0, 9, 0] } }), "invalid-value", "x", "use `keyframes`"],
    [config({ count: { to: "1,000" } }), "invalid-value", "to", 'a number, not "1,000"'],
    [() => Motion("hero", { current: null }, { to }), "unknown-key", "x", "pass its `current`"],
    [() => Motion("hero", ".a", [{ to }]), "invalid-value", "config", "not this list"],
    [() => Motion("hero", ".a", { to }).call(() => {}, "+=1"), "invalid-value", "params", "a list"],
    [() => Motion("hero", [{ target: ".a", to, position: true }]), "invalid-value", "position", "true"],
    [
      () => Motion("hero", [{ target: ".a", to, range: [0, 0.5, 1] }]),
      "invalid-value",
      "range",
      "[start, end]",
    ],
    [trigger("onPageExit", { include: ["a", "#"] }), "invalid-selector", "include", "#"],
    [config(undefined), "invalid-value", "config", "an object"],
    [() => Motion("hero", "..a", { to }), "invalid-selector", "target", '"..a"'],
    [() => Motion("hero", 7, { to }), "invalid-value", "target", "a selector"],
    [() => Motion("hero", ".a"), "invalid-value", "steps", "a target and a config"],
    [() => Motion("hero", [{ to }]), "invalid-value", "step", "`target`"],
    [() => Motion("hero", [{ target: ".a", to, range: [0.6, 0.2] }]), "invalid-value", "range", "rising"],
    [() => Motion("hero", [{ target: ".a", to, position: NaN }]), "invalid-value", "position", "NaN"],
    [() => Motion("hero", [{ target: ".a", to, position: "-=soon" }]), "invalid-value", "position", "soon"],
    [trigger("onScroll", { snap: { snapTo: 0.5, duraton: 1 } }), "unknown-key", "duraton", "`duration`"],
    [trigger("onScroll", { snap: { snapTo: 0.5, duration: { min: -1 } } }), "invalid-value", "min", "not -1"],
    [config({ to, stagger: { from: NaN } }), "invalid-value", "from", "not NaN"],
    [trigger("onScroll", { scrubb: true }), "unknown-key", "scrubb", "`scrub`"],
    [trigger("onScroll", { start: "top middle" }), "invalid-value", "start", "top 80%"],
    [trigger("onScroll", { range: "cover", end: 9 }), "invalid-value", "range", "one or the other"],
    [trigger("onScroll", { toggleActions: "play revers" }), "invalid-value", "toggleActions", "`reverse`"],
    [trigger("onScroll", { trigger: "#" }), "invalid-selector", "target", '"#"'],
    [trigger("onHover", { leaveDelay: -1 }), "invalid-value", "leaveDelay", "-1"],
    [trigger("onPageLoad", { waitFor: 3 }), "invalid-value", "waitFor", "function"],
  ])("case %#", (call, code, key, remedy) => {
    const error = thrownBy(call);
    expect(error).toBeInstanceOf(MotionError);
    expect(error).toMatchObject({ code, key, timeline: "hero" });
    expect(error.message).toContain('"hero"');
    expect(error.message).toContain(remedy);
    expect(Motion.getNames()).toEqual([]);
  });
});

test("an unknown name throws and lists the near ones, while get and kill are calm", () => {
  Motion("hero", ".a", { to });
  expect(() => Motion("heor")).toThrow("Did you mean `hero`?");
  expect([Motion.get("heor"), Motion.kill("heor"), Motion.kill(undefined), Motion.has("hero")]).toEqual([
    undefined,
    undefined,
    undefined,
    true,
  ]);
});

test("a control with a bad value throws and leaves the timeline be", () => {
  const timeline = Motion("hero", { x: 0 }, { to }).label("middle", 0.25).seek("middle");
  expect(() => timeline.seek("midle")).toThrow("`middle`");
  expect(() => timeline.progress(NaN)).toThrow(MotionError);
  expect(() => timeline.timeScale(-1)).toThrow(MotionError);
  expect(() => timeline.add(".a", { nope: 1 })).toThrow(MotionError);
  expect(timeline.progress()).toBe(0.5);
});

describe("limits are refused by name, and the limit itself is allowed", () => {
  const objects = (count) => Array.from({ length: count }, () => ({ x: 0 }));
  const steps = (count) => Array(count).fill({ target: { x: 0 }, to });
  test.each([
    ["target", 100_000, (count) => Motion("big", objects(count), { to })],
    [
      "target",
      100_000,
      (count) => Motion("big", objects(60_000), { to }).add(objects(count - 60_000), { to }),
    ],
    ["steps", 10_000, (count) => Motion("big", steps(count))],
    ["steps", 10_000, (count) => Motion("big", steps(count - 1)).add({ x: 0 }, { to })],
    ["keyframes", 10_000, (count) => Motion("big", { x: 0 }, { keyframes: Array(count).fill(to) })],
  ])("%s: %d", (key, most, make) => {
    const error = thrownBy(() => make(most + 1));
    expect(error).toMatchObject({ code: "limit-exceeded", key, timeline: "big" });
    expect(error.message).toContain(String(most));
    expect(make(most).getName()).toBe("big");
  });
});

test("input as people type it works like clean input", () => {
  const halfWay = (given) => {
    const state = { x: 0 };
    const timeline = Motion("t", state, { to, ...given });
    return [timeline.duration(), timeline.progress(0.4) && state.x];
  };
  const clean = halfWay({ duration: 0.6, ease: "power2.inOut" });
  expect(halfWay({ duration: "600ms", ease: " POWER2.INOUT " })).toEqual(clean);
  expect(halfWay({ duration: "0,6 s", ease: "Power2.easeInOut", delay: undefined })).toEqual(clean);
  expect(halfWay({ ease: "Back.Out( 3 )" })).toEqual(halfWay({ ease: "back.out(3)" }));
});

test("a time or a share may have its unit wherever it is written", () => {
  const two = (step) =>
    Motion("t", [
      { target: { x: 0 }, to },
      { target: [{ x: 0 }, { x: 0 }], to, ...step },
    ]);
  const positions = ["200ms", "-=0.1s", "< 300 ms", ">-0,1s"];
  expect(positions.map((position) => two({ position }).duration())).toEqual([0.7, 0.9, 0.8, 0.9]);
  expect(two({ stagger: { each: "100ms" } }).duration()).toBe(1.1);

  const state = { x: 0 };
  const keyframes = [{ x: 8, offset: "50%" }];
  Motion("u", [{ target: state, keyframes, range: ["50%", "100%"] }]).progress(0.75);
  expect(state.x).toBeCloseTo(8);
});

test("split takes its units as a list", () => {
  document.querySelector(".a").textContent = "ab c";
  Motion("t", ".a", { to, split: ["words", "chars"] }).pause();
  expect(document.querySelectorAll("cuelight-word cuelight-char")).toHaveLength(3);
});

test("a context refuses a root that is no node", () => {
  const error = thrownBy(() => Motion.context(() => {}, { current: document.body }));
  expect(error).toMatchObject({ code: "invalid-value", key: "root" });
});

test("the caller's objects are neither changed nor kept", () => {
  const state = { x: 0 };
  const given = { to: { x: 10 }, stagger: { each: 0.1 }, repeat: { times: 0 } };
  const copy = structuredClone(given);
  const timeline = Motion("t", state, given);
  expect(timeline.progress(0.5) && given).toEqual(copy);
  given.to.x = 99;
  timeline.progress(0).progress(1);
  expect(state.x).toBe(10);
});
