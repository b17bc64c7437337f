import path from "node:path";
import { build } from "esbuild";
import { entryPoints } from "../../scripts/entryPoints.js";
import { BENCH, ROOT } from "./paths.js";

const bundles = new Map();

function compile(contents, options) {
  return build({
    stdin: { contents, resolveDir: BENCH },
    absWorkingDir: ROOT,
    // Straight from the source, so that a figure is never that of a stale build.
    alias: { cuelight: "./src/index.ts", "cuelight/core": "./src/core.ts" },
    loader: { ".css": "text" },
    define: { "process.env.NODE_ENV": '"production"' },
    bundle: true,
    target: "es2022",
    write: false,
    logLevel: "silent",
    ...options,
  }).catch((error) => {
    throw new Error(error.errors?.[0]?.text ?? error.message, { cause: error });
  });
}

/** Bundles a module, given as text with imports relative to `bench/`, into one readable script. */
export async function bundle(contents) {
  if (!bundles.has(contents)) bundles.set(contents, compile(contents, { format: "iife" }));
  return (await bundles.get(contents)).outputFiles[0].text;
}

/**
 * The same module as a site would ship it: the code that loads up front, and that behind an `import()`.
 * Takes Cuelight from `dist/`, since what a bundler can drop depends on how the package is built.
 */
export async function minifiedBundle(contents) {
  const alias = Object.fromEntries(entryPoints("module").map(([name, file]) => [name, `./${file}`]));
  const options = { alias, format: "esm", minify: true, splitting: true, metafile: true, outdir: "out" };
  const { outputFiles, metafile } = await compile(contents, options);
  const upFront = new Set(["out/stdin.js"]);
  for (const file of upFront) {
    for (const { kind, path } of metafile.outputs[file].imports)
      if (kind === "import-statement") upFront.add(path);
  }
  const isUpFront = (file) => upFront.has(`out/${path.basename(file.path)}`);
  const join = (files) => files.map((file) => file.text).join("");
  return {
    upFront: join(outputFiles.filter(isUpFront)),
    onDemand: join(outputFiles.filter((file) => !isUpFront(file))),
  };
}
