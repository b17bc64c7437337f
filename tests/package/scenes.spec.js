import { build } from "esbuild";
import { ROOT } from "../support/startServer.js";
import { test, expect } from "../support/test.js";
import { run } from "./run.js";

/** Text that only one scene's code has. */
const MARKS = {
  parallax: "speedStep",
  horizontalScroll: "scroll-snap-type",
  steps: "onStep",
  progressIndicator: "stroke-dashoffset",
  stickyHeader: "data-scrolled",
  marquee: "cloneNode",
  textLoop: '"textLoop"',
  compareSlider: "aria-valuetext",
};

async function bundle(source) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["gsap", "lenis"],
    tsconfigRaw: {},
    write: false,
  });
  return outputFiles[0].text;
}

test("a bundle has only the scene that it imports, and only the plug-ins that it needs", async () => {
  for (const scene of Object.keys(MARKS)) {
    const code = await bundle(`export { ${scene} } from "cuelight/scenes";`);
    expect(Object.keys(MARKS).filter((name) => code.includes(MARKS[name]))).toEqual([scene]);
    expect(code.includes("lightspeed"), `presets in ${scene}`).toBe(["steps", "textLoop"].includes(scene));
    expect(code.includes("toggleActions"), `onScroll in ${scene}`).toBe(
      !["marquee", "textLoop"].includes(scene),
    );
    expect(code.includes('"lenis"'), `Lenis in ${scene}`).toBe(false);
  }
});

test("on a server every scene is a timeline that has ended", async () => {
  const code = `import { Motion } from "cuelight";
    import * as scenes from "cuelight/scenes";
    for (const scene of Object.values(scenes)) await scene("x", ".x", { media: "md" }).play().finished;
    scenes.steps("x", ".x").goTo(1);
    console.log(JSON.stringify([Object.keys(scenes).length, Motion.getNames()]));`;
  const output = await run(process.execPath, ["--input-type=module", "--eval", code], { cwd: ROOT });
  expect(JSON.parse(output)).toEqual([8, []]);
});
