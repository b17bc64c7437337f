import path from "node:path";
import { MANIFEST } from "./writeFolder";

/** Where a site is likely to serve `folder`: frameworks put `public/` or `static/` at the root. */
function likelyUrl(folder: string): string {
  const relative = path.relative(".", folder);
  const parts = relative.split(path.sep).filter(Boolean);
  const root = parts.findLastIndex((part) => part === "public" || part === "static");
  const isOutside = parts[0] === ".." || path.isAbsolute(relative);
  const served = root < 0 && isOutside ? parts.slice(-1) : parts.slice(root + 1);
  return `/${[...served, MANIFEST].map(encodeURIComponent).join("/")}`;
}

/** The markup and the code that play the frames in `folder`. */
export const snippet = (folder: string, width: number, height: number): string => `
<section class="product">
  <canvas width="${width}" height="${height}" role="img" aria-label="What the frames show"
    style="display: block; width: 100%; height: 100vh"></canvas>
</section>

import { Motion } from "cuelight";

Motion("spin", ".product canvas", {
  imageSequence: { urls: "${likelyUrl(folder)}" },
}).onScroll({ trigger: ".product", start: "top top", end: "+=400%", scrub: 1, pin: true });`;
