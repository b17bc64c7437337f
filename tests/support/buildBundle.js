import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { ROOT } from "./startServer.js";

/**
 * Bundles a file (path or URL) or source text (JSX allowed) into one browser module. Cuelight, GSAP
 * and Lenis are left to the page's import map, so the bundle shares them with the page's globals.
 */
export async function buildBundle(entry, options = {}) {
  const file = entry instanceof URL ? fileURLToPath(entry) : path.resolve(ROOT, entry);
  const { outputFiles } = await build({
    ...(existsSync(file)
      ? { entryPoints: [file] }
      : { stdin: { contents: entry, loader: "jsx", resolveDir: ROOT } }),
    absWorkingDir: ROOT,
    bundle: true,
    format: "esm",
    jsx: "automatic",
    external: ["cuelight", "gsap", "lenis"],
    // The project's tsconfig would point "cuelight" at the source instead of the build.
    tsconfigRaw: {},
    logLevel: "silent",
    ...options,
    define: {
      "process.env.NODE_ENV": '"development"',
      __VUE_OPTIONS_API__: "true",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
      ...options.define,
    },
    write: false,
  });
  return outputFiles[0].text;
}
