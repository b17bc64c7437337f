// @vitest-environment node
import path from "node:path";
import { expect, test } from "vitest";
import { describeTypes } from "../../../scripts/describeTypes.js";
import { temporaryFolder } from "../../support/temporaryFolder.js";

const describeIndex = (files) =>
  temporaryFolder(files, (folder) => describeTypes([path.join(folder, "index.d.ts")])[0]);

test("lists the exports and what they lead to, and nothing of the chunks", async () => {
  const description = await describeIndex({
    "index.d.ts": `export { p as play } from "./chunk-A1B2.js";`,
    "chunk-A1B2.d.ts": `
      /** Plays. */
      declare function play(options: Options): void;
      interface Unused { a: 1 }
      interface Options { speed?: number }
      export { play as p, type Unused as U };`,
  });
  expect(description).toBe(`export { play };

interface Options {
    speed?: number;
}

declare function play(options: Options): void;
`);
});
