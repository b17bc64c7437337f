import { entryPoints } from "../../scripts/entryPoints.js";
import { ROOT } from "../support/startServer.js";
import { test, expect } from "../support/test.js";
import { run } from "./run.js";

const LOADERS = [
  { name: "import", load: "await import", flags: ["--input-type=module"] },
  {
    name: "import without module detection",
    load: "await import",
    flags: ["--input-type=module", "--no-experimental-detect-module"],
  },
  { name: "require", load: "require", flags: ["--input-type=commonjs"] },
];

/** Runs code in a new Node, which has to exit by itself, and parses what it prints. */
async function node(flags, code) {
  return JSON.parse(await run(process.execPath, [...flags, "--eval", code], { cwd: ROOT, timeout: 30_000 }));
}

for (const { name, load, flags } of LOADERS) {
  const entries = entryPoints("node", load === "require" ? "require" : "import")
    // Like every Angular library it loads only once a build has linked it, as in tests/browser/frameworks.
    .filter(([entry]) => entry !== "cuelight/angular");
  for (const [entry] of entries.filter(([, file]) => /\.c?js$/.test(file) && !file.endsWith(".global.js"))) {
    test(`${entry} loads on a server by ${name}`, async () => {
      const names = await node(flags, `console.log(JSON.stringify(Object.keys(${load}("${entry}"))))`);
      expect(names).not.toEqual([]);
    });
  }

  test(`after ${name}, calls do nothing and Node exits`, async () => {
    const seen = await node(
      flags,
      `const { Motion } = ${load}("cuelight");
      let calls = 0;
      const config = { from: { opacity: 0 }, repeat: -1, onUpdate: () => calls++ };
      const numbers = { x: 0 };
      Motion("hero", ".hero", config).onPageLoad().onHover().onClick().play();
      Motion("story", ".story", config).onScroll({ scrub: 1, pin: true }).progress(0.5);
      Motion("numbers", numbers, { to: { x: 1 } }).play();
      Motion.context(() => void Motion("inner", ".inner", config).onPageLoad());
      Motion.set(".hero", { opacity: 1 });
      Motion.smoothScroll().scrollTo(100);
      Motion.refreshScrollTriggers();
      Motion.kill("story");
      Motion.configure({ reducedMotion: "always" });
      const timeline = Motion("unknown").add(".a", config).label("end").call(() => calls++);
      for (const name in timeline) timeline[name]();
      timeline.pause("end").reverse().restart().seek(1).time(1).timeScale(2).finished.then(() => timeline.kill(false));
      for (const name of ["duration", "progress", "time", "isActive", "reversed", "inspect"]) timeline[name]();
      const markup = (${load}("cuelight/markup")).autoInit("#app");
      markup.add(() => calls++);
      markup.refresh();
      markup.revert();
      Motion.smoothScroll().destroy();
      process.on("exit", () => console.log(JSON.stringify({ names: Motion.getNames(), calls, x: numbers.x })));`,
    );
    expect(seen).toEqual({ names: [], calls: 0, x: 0 });
  });
}

test("import and require of both entries give one Motion", async () => {
  const count = await node(
    ["--input-type=module"],
    `import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    const entries = [await import("cuelight"), await import("cuelight/core"), require("cuelight"), require("cuelight/core")];
    console.log(JSON.stringify(new Set(entries.map(({ Motion }) => Motion)).size));`,
  );
  expect(count).toBe(1);
});
