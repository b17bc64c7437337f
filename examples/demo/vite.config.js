import path from "node:path";
import { defineConfig } from "vite";
import { demoBar } from "./site/demoBar.js";
import { galleryPage } from "./site/galleryPage.js";
import { keepStyleOrder } from "./site/keepStyleOrder.js";
import { listExamples } from "./site/listExamples.js";
import { PAGES } from "./site/pages.js";

const files = [
  ...PAGES.map(({ folder }) => `${folder}index.html`),
  ...listExamples().map(({ id }) => `gallery/${id}.html`),
];

export default defineConfig({
  // Relative addresses, so that the build works under any path.
  base: "./",
  appType: "mpa",
  plugins: [galleryPage(), demoBar(), keepStyleOrder()],
  build: { rolldownOptions: { input: files.map((file) => path.join(import.meta.dirname, file)) } },
});
