// @vitest-environment node
import { ESLint } from "eslint";
import { expect, test } from "vitest";

// The project's own config, so these also fail if the rule is no longer switched on.
const eslint = new ESLint();

async function faults(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages
    .filter(({ fatal, ruleId }) => fatal || ruleId === "cuelight/import-direction")
    .map(({ messageId, message }) => messageId ?? message);
}

test.each([
  ["src/context/a.ts", `import { b } from "../registry/b";`, "upward"],
  ["src/registry/a.ts", `import type { B } from "../sdk/b.js";`, "upward"],
  ["src/sdk/deep/a.ts", `export { b } from "../../triggers/b";`, "upward"],
  ["src/sdk/a.ts", `import("../scroll/b");`, "upward"],
  ["src/sdk/a.ts", `type B = import("../effects/b").B;`, "upward"],
  ["src/sdk/a.ts", `import { Motion } from "../core";`, "upward"],
  ["src/scroll/a.ts", `export * from "../triggers";`, "upward"],
  ["src/triggers/a.ts", `import { b } from "../effects/b";`, "upward"],
  ["src/effects/a.ts", `import { Motion } from "cuelight";`, "upward"],
  ["src/sdk/a.ts", `import("gsap/ScrollTrigger");`, "scrollLibrary"],
  ["src/sdk/a.ts", `import type Lenis from "lenis";`, "scrollLibrary"],
  ["src/scroll/a.ts", `import Lenis from "lenis";`, "eager"],
  ["src/scroll/a.ts", `import("gsap/dist/ScrollTrigger");`, "secondGsap"],
  ["src/scenes/a.ts", `import { b } from "../sdk/b";`, "publicOnly"],
  ["src/markup/a.ts", `import { Motion } from "../index";`, "publicOnly"],
  ["src/devtools/a.ts", `import { b } from "../registry/b";`, "publicOnly"],
  ["integrations/react/a.tsx", `import { Motion } from "../../src/core";`, "publicOnly"],
  ["src/utils/a.ts", `export {};`, "unknownLayer"],
])("%s may not say %s", async (file, code, fault) => {
  expect(await faults(file, code)).toEqual([fault]);
});

test.each([
  ["src/core.ts", `export { b } from "./triggers/b";`],
  ["src/sdk/a.ts", `import { gsap } from "gsap"; import { b } from "../context/b";`],
  ["src/scroll/a.ts", `import type Lenis from "lenis"; import("lenis");`],
  ["src/effects/split/a.ts", `import { b } from "../b"; import { c } from "../../scroll/c";`],
  ["src/scenes/a.ts", `import { Motion } from "cuelight"; import { b } from "./b";`],
  ["integrations/vue/index.ts", `import { Motion } from "cuelight/core"; import "vue";`],
])("%s may say %s", async (file, code) => {
  expect(await faults(file, code)).toEqual([]);
});
