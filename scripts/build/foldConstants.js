import { minify } from "terser";

const FOLDING = ["reduce_vars", "collapse_vars", "evaluate", "booleans", "conditionals", "unused"];

/**
 * Puts constants and temporaries in place, which esbuild does neither here nor in an app. Names and lines stay.
 * Not for CJS: Node finds that build's exports by their exact wording.
 */
export const foldConstants = {
  name: "fold-constants",
  async renderChunk(source) {
    if (this.format !== "esm") return;
    const { code } = await minify(source, {
      module: true,
      mangle: false,
      compress: { defaults: false, passes: 2, ...Object.fromEntries(FOLDING.map((step) => [step, true])) },
      format: { beautify: true, preserve_annotations: true },
    });
    return { code };
  },
};
