import { defineConfig } from "@playwright/test";
import main from "../../playwright.config.js";

const { use } = main.projects.find(({ name }) => name === "package");

export default defineConfig({
  ...main,
  outputDir: "../../test-results/apps",
  // One worker a file, and so one server: Vite and `next dev` allow no second for the same app.
  fullyParallel: false,
  // A journey mostly waits for frames, so there is room for more workers than cores.
  workers: 3,
  timeout: 240_000,
  projects: [{ name: "apps", use }],
});
