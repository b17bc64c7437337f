import fc from "fast-check";
import { command, context, merged, name, optional, pick } from "./arbitraries.js";
import { markupCommand, startReader } from "./markupCommands.js";
import { createScene } from "./sceneCommands.js";
import { TARGETS } from "./stage.js";

const target = pick(...TARGETS);

const motion = pick(
  { from: { opacity: 0, y: 30 } },
  { from: { autoAlpha: 0, x: 200 } },
  { from: { opacity: 0, scale: 0.5 }, to: { opacity: 1, scale: 1 } },
  { from: { clipPath: "inset(0% 100% 0% 0%)" } },
  { to: { x: "+=40", rotation: 20, transformOrigin: "left top" } },
  { to: { opacity: 0.3, "--tone": 1, color: "blue" } },
  { to: { padding: 12, height: 200 } },
  { set: { display: "block" }, to: { yPercent: 10, attr: { "data-step": 3 } } },
  { preset: "bounce-left", ease: "spring" },
  { preset: ["blur-in", "tada"] },
  { preset: "hinge-out" },
  { target: ".text", split: "lines,words", mask: true, from: { yPercent: 100 } },
  { target: "#two", split: "chars", from: { opacity: 0 } },
  { target: "#three", count: true },
  { target: "#three", roll: true },
  { target: ".text", typing: true },
  { keyframes: [{ y: 0 }, { y: -20, scaleX: 2 }, { y: 0 }] },
);

const config = merged(
  motion,
  optional({
    duration: pick(0, 0.02, 5),
    renderer: pick("compositor"),
    stagger: pick(0.001, { amount: 0.02, from: "center" }),
    repeat: pick(1, -1, { times: 1, yoyo: true }),
    media: pick("md", "(max-width: 700px)"),
    reducedMotion: pick("always", { from: { opacity: 0 } }),
  }),
);

const each = fc.boolean();
const trigger = fc.oneof(
  fc.tuple(pick("onPageLoad", "onHover", "onClick"), optional({ each })),
  fc.tuple(pick("onFocus", "onCheck", "onMouseMove", "onPageExit", "onGesture"), optional({ each })),
  fc.tuple(
    pick("onInView"),
    optional({ each, reset: pick("both", "bottom"), skipInitial: pick(true), root: pick("#pane") }),
  ),
  pick(
    ["onState", { matches: ".item" }],
    ["onState", { matches: ":focus-within" }],
    ["onTimeout", { every: 0.01 }],
    ["onTimeline", "a"],
    ["onTimeline", "b", { at: 0.3 }],
    ["onTimeline", "c", { scrub: true }],
  ),
  fc.tuple(
    pick("onScroll"),
    optional({
      each,
      target: pick("#one", "#row"),
      scrub: pick(true, 0.05),
      start: pick("top 60%", "top top", 0),
      toggleActions: pick("play reverse play reverse", "restart pause resume reset"),
    }),
  ),
  fc.tuple(
    pick("onScroll"),
    merged(
      fc.record({
        target: pick("#one", "#three", "#four", "#six", "#seven"),
        pin: pick(true),
        end: pick("+=300", "bottom top"),
      }),
      optional({ scrub: pick(true), pinSpacing: pick(false), snap: pick(0.5) }),
    ),
  ),
);

const create = command("create", {
  name,
  steps: fc.array(merged(fc.record({ target }), config), { minLength: 1, maxLength: 2 }),
  triggers: fc.array(trigger, { maxLength: 2 }),
  context,
});

/** Enough targets that those far from the screen sleep, which few of the calls above would allow. */
const createCrowd = command("create", {
  name,
  steps: pick([{ target: "#crowd i", from: { opacity: 0, y: 30 } }], [{ target: "#crowd i", to: { x: 20 } }]),
  triggers: pick([["onInView"]], [["onScroll", { each: true }]], [["onScroll", { each: true, scrub: true }]]),
  context,
});

const coreCommand = fc.oneof(
  { arbitrary: create, weight: 6 },
  createCrowd,
  {
    arbitrary: command("control", { name, method: pick("play", "pause", "reverse", "restart") }),
    weight: 2,
  },
  { arbitrary: command("seek", { name, progress: pick(0, 0.4, 1) }), weight: 2 },
  { arbitrary: command("scroll", { top: fc.nat(4000) }), weight: 2 },
  { arbitrary: command("frame"), weight: 2 },
  command("event", {
    target,
    event: pick("pointerenter", "pointermove", "pointerleave", "click", "focus"),
  }),
  command("set", { target, context }),
  command("resize", { width: pick(400, 900) }),
  command("remove", { target }),
  command("print"),
  command("kill", { name }),
  command("revert", { context: pick(0, 1) }),
  command("killAll"),
);

const listOf = (...choices) =>
  fc.array(fc.oneof(...choices.map(([arbitrary, weight]) => ({ arbitrary, weight }))), {
    minLength: 3,
    maxLength: 14,
    size: "max",
  });

/** Lists of commands, as plain data for `perform`. Each has a theme, so that its commands meet often enough. */
export const sequences = fc.oneof(
  listOf([coreCommand, 1]),
  listOf([coreCommand, 3], [createScene, 1]),
  fc
    .tuple(startReader, listOf([coreCommand, 5], [markupCommand, 5], [createScene, 1]))
    .map(([first, rest]) => [first, ...rest]),
);
