import { expect, test } from "vitest";
import { listExamples } from "../../examples/demo/site/listExamples.js";
import * as builtIns from "../../src/builtins";
import * as scenes from "../../src/scenes";

const withoutComments = (code) => code.replace(/^\s*\/\/.*/gm, "");
const scripts = listExamples().map(({ code }) => withoutComments(code));

/** How a script shows that it uses a plug-in, by the plug-in's name or else its kind. */
const USES = {
  trigger: (name) => `\\.${name}\\(`,
  effect: (name) => `[{,]\\s*${name}[:,]`,
  service: (name) => `Motion\\.${name}\\(`,
  compositor: () => 'renderer: "compositor"',
  easings: () => "spring\\(",
};

const isShown = (pattern) => scripts.some((code) => new RegExp(pattern).test(code));

test("every built-in trigger, effect and service has an example", () => {
  const missing = Object.values(builtIns).filter(
    ({ kind, name }) => !isShown((USES[name] ?? USES[kind])(name)),
  );
  expect(missing.map(({ name }) => name)).toEqual([]);
});

test("every scene has an example", () => {
  expect(Object.keys(scenes).filter((name) => !isShown(`\\b${name}\\(`))).toEqual([]);
});

test("an example offers every preset", () => {
  expect(isShown("getPresetNames\\(")).toBe(true);
});
