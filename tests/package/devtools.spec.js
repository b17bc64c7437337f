import { build } from "esbuild";
import { ROOT } from "../support/startServer.js";
import { expect, test } from "../support/test.js";
import { run } from "./run.js";

test("an app gets the inspector's code only if it uses it", async () => {
  const hasInspector = async (contents) => {
    const stdin = { contents, resolveDir: ROOT };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      format: "esm",
      tsconfigRaw: {},
      external: ["gsap", "lenis"],
      write: false,
    });
    return outputFiles[0].text.includes("cuelight-inspector");
  };
  expect(await hasInspector('export * from "cuelight"; export * as core from "cuelight/core";')).toBe(false);
  expect(await hasInspector('import { inspect } from "cuelight/devtools"; if (false) inspect();')).toBe(
    false,
  );
  expect(await hasInspector('import { inspect } from "cuelight/devtools"; inspect();')).toBe(true);
});

test("on a server, inspect does nothing and Node exits", async () => {
  const code = 'import { inspect } from "cuelight/devtools"; console.log(typeof inspect());';
  const printed = await run(process.execPath, ["--input-type=module", "--eval", code], {
    cwd: ROOT,
    timeout: 30_000,
  });
  expect(printed.trim()).toBe("function");
});
