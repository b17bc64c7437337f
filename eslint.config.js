import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { importDirection } from "./scripts/importDirection.js";

/** What tests/support/boot.js puts on a test page's window. */
const testPageGlobals = Object.fromEntries(
  ["Motion", "cuelight", "gsap", "$", "$$", "css", "box", "frames", "scrollToY", "leaks"].map((name) => [
    name,
    "readonly",
  ]),
);

export default defineConfig(
  globalIgnores([
    "tsup.config.bundled_*",
    "**/dist",
    "**/.astro",
    "**/.next*",
    "**/next-env.d.ts",
    "test-results",
    "playwright-report",
  ]),
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-new-func": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "always" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{src,integrations}/**/*.{ts,tsx}"],
    plugins: { cuelight: { rules: { "import-direction": importDirection } } },
    rules: { "cuelight/import-direction": "error", "max-lines": ["error", 300] },
  },
  {
    files: ["**/*.jsx"],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  { files: ["tests/apps/**"], languageOptions: { globals: { site: "readonly" } } },
  {
    files: ["tests/**"],
    languageOptions: { globals: testPageGlobals },
    // Playwright reads a fixture's needs from its first parameter, which is `{}` if it has none.
    rules: { "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }] },
  },
);
