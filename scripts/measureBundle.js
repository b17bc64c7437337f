import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const ROOT = path.resolve(import.meta.dirname, "..");

/** The output files that the entry reaches through the imports that `follows` accepts. */
function reachable(outputs, entry, follows) {
  const files = new Set([entry]);
  for (const file of files) {
    for (const link of outputs[file].imports) {
      if (!link.external && follows(link)) files.add(link.path);
    }
  }
  return [...files];
}

/** Bundles `source` as an app would, without GSAP and Lenis, and gives gzipped sizes in bytes. */
export async function measureBundle(source, root = ROOT) {
  const { metafile, outputFiles } = await build({
    stdin: { contents: source, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2022",
    external: ["gsap", "lenis"],
    // The project's tsconfig would point "cuelight" at the source instead of the build.
    tsconfigRaw: {},
    outdir: ".",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  const { outputs } = metafile;
  const bytesOf = (file) =>
    gzipSync(outputFiles.find((output) => path.basename(output.path) === file).contents, { level: 9 }).length;
  const sum = (files) => files.reduce((bytes, file) => bytes + bytesOf(file), 0);

  const all = reachable(outputs, "stdin.js", () => true);
  const upFront = reachable(outputs, "stdin.js", (link) => link.kind !== "dynamic-import");
  const externals = all.flatMap((file) => outputs[file].imports.filter((link) => link.external));
  return {
    upFront: sum(upFront),
    total: sum(all),
    onDemand: all
      .filter((file) => !upFront.includes(file))
      .map((file) => ({ name: file.replace(/(-\w{8})+\.js$/, ""), bytes: bytesOf(file) })),
    externals: [...new Set(externals.map((link) => link.path))].sort(),
  };
}
