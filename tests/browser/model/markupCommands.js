import fc from "fast-check";
import { command, context, merged, optional, pick } from "./arbitraries.js";
import { PARENTS, TARGETS } from "./stage.js";

// The keys are what follows `data-motion-`, and "" is the mark itself.
const motion = pick(
  { "": "fade-up" },
  { "": "zoom-in blur-in", duration: "20ms" },
  { "": "", from: "opacity: 0; x: -40", duration: "5" },
  { "": "", "to-rotation": "20", repeat: "infinite" },
  { "": "fade", stagger: "1ms" },
  { "": "slide-left", children: "i, .text" },
  { "": "fade-up", children: "", each: "" },
);

const trigger = pick(
  { on: "load" },
  { on: "hover" },
  { on: "click" },
  { on: "scroll" },
  { on: "scroll", scrub: "" },
  { on: "scroll", pin: "", end: "+=300" },
  { on: "timeline", timeline: "a" },
  { reset: "both" },
);

const mistake = pick(
  { "": "fade-upp" },
  { duration: "600" },
  { duraton: "1" },
  { on: "hovr" },
  { on: "timeline", name: "marked", timeline: "marked" },
  { children: "<li>" },
  { from: "{opacity: 0" },
  { set: "innerHTML: text" },
);

const often = (arbitrary, weight) => ({ arbitrary, weight });
const attributes = merged(
  motion,
  fc.oneof(pick({}), trigger),
  fc.oneof(often(pick({}), 2), optional({ name: pick("marked"), media: pick("md") })),
  fc.oneof(often(pick({}), 4), mistake),
);
const textEffect = pick({}, {}, { split: "words" }, { count: "" }, { typing: "" });

const reader = pick(0, 1);
/** Which of the marked elements, counted round. */
const index = fc.nat(9);
const place = { parent: pick(...PARENTS), method: pick("prepend", "append") };
/** Whether the reader hears of a change before the next command. */
const heard = pick(true, true, false);

export const startReader = command("startReader", {
  reader,
  root: pick(null, null, "#list", "#crowd"),
  context,
});

export const markupCommand = fc.oneof(
  startReader,
  command("endReader", { reader, method: pick("revert", "refresh") }),
  often(command("addMarked", { ...place, attributes: merged(attributes, textEffect), heard }), 2),
  often(command("mark", { target: pick(...TARGETS, ...PARENTS), attributes, heard }), 3),
  command("changeMarked", { index, attributes: fc.oneof(motion, trigger, mistake), heard }),
  command("moveMarked", { index, ...place, heard }),
  command("removeMarked", { index, heard }),
  command("unmark", { index, heard }),
);
