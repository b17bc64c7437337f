import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (file) => fileURLToPath(new URL(`src/${file}`, import.meta.url));

export default defineConfig({
  resolve: {
    // Unit tests run on the source, also where it imports the package by name.
    alias: [
      { find: /^cuelight$/, replacement: source("index.ts") },
      { find: /^cuelight\/core$/, replacement: source("core.ts") },
    ],
  },
  test: {
    include: ["tests/unit/**/*.test.js"],
    environment: "jsdom",
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: "100%",
    testTimeout: 30_000,
  },
});
