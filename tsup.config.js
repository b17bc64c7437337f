import { rmSync } from "node:fs";
import { defineConfig } from "tsup";
import { foldConstants } from "./scripts/build/foldConstants.js";
import { internalNames } from "./scripts/build/internalNames.js";
import { nodeEntries } from "./scripts/build/nodeEntries.js";
import { scriptTag } from "./scripts/build/scriptTag.js";
import { markAsClient } from "./scripts/build/markAsClient.js";

/** ESM, CJS and types, by file name in `dist/`. Each needs its line in package.json's `exports`. */
const modules = {
  index: "src/index.ts",
  core: "src/core.ts",
  scenes: "src/scenes/index.ts",
  markup: "src/markup/index.ts",
  devtools: "src/devtools/index.ts",
  react: "integrations/react/index.ts",
  vue: "integrations/vue/index.ts",
  astro: "integrations/astro/index.ts",
  svelte: "integrations/svelte/index.ts",
  solid: "integrations/solid/index.ts",
  lit: "integrations/lit/index.ts",
  angular: "integrations/angular/index.ts",
};

/** Bundles for a `<script>` tag, written to `dist/<name>.global.js`. */
const scripts = {
  cuelight: "src/global.ts",
};

/** An app's minifier cannot know that these are safe to shorten. */
const INTERNAL_NAME = new RegExp(`^(${internalNames().join("|")})$`);

// The builds below run side by side, so tsup's own `clean` would delete another build's output.
rmSync("dist", { recursive: true, force: true });

export default defineConfig([
  {
    entry: modules,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    // Entries share chunks, and reach each other by the package's name, so there is one registry.
    splitting: true,
    external: ["cuelight"],
    // Also what gives the CJS build Lenis's default export.
    treeshake: true,
    minifySyntax: true,
    plugins: [foldConstants],
    esbuildOptions(options) {
      // Angular finds a library to link by the name `ɵɵngDeclare` in its text, so that must not be escaped.
      options.charset = "utf8";
      options.mangleProps = INTERNAL_NAME;
    },
    // `tsc` checks the types once; here they would be checked again for each folder with an entry.
    dts: { compilerOptions: { ignoreDeprecations: "6.0", noCheck: true, stableTypeOrdering: true } },
    onSuccess: () => markAsClient("react").then(() => nodeEntries(["index", "core", "scenes"])),
  },
  { entry: ["src/cloak.css"] },
  { entry: { cli: "src/cli/main.ts" }, format: "esm", target: "node20", platform: "node" },
  ...Object.entries(scripts).map(([name, source]) => scriptTag(name, source)),
  scriptTag("cuelight-markup", "src/markupGlobal.ts", { bringsGsap: true }),
]);
