import { execSync } from "node:child_process";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { minifiedBundle } from "../lib/bundle.js";
import { number, reasonOf, table } from "../lib/format.js";
import { ROOT } from "../lib/paths.js";

/** What a page imports to reveal cards on scroll. */
const IMPORTS = {
  "`cuelight`, with GSAP": `export { Motion } from "cuelight";`,
  "`cuelight/core` and `onScroll`, with GSAP": `export { Motion, onScroll } from "cuelight/core";`,
  "`cuelight/core` and `onInView`, with GSAP": `export { Motion, onInView } from "cuelight/core";`,
  "GSAP and ScrollTrigger": `export { gsap } from "gsap"; export { ScrollTrigger } from "gsap/ScrollTrigger";`,
  "Motion: `animate`, `inView`, `scroll`": `export { animate, inView, scroll } from "motion";`,
  "anime.js: `animate`, `createScope`, `onScroll`": `export { animate, createScope, onScroll } from "animejs";`,
  "AOS and its stylesheet": `export { default } from "aos"; export { default as css } from "aos/dist/aos.css";`,
};

const sizesOf = (code) => ({
  minified: Buffer.byteLength(code),
  gzip: gzipSync(code, { level: 9 }).length,
  brotli: brotliCompressSync(code).length,
});

export async function measure({ log }) {
  log("building and bundling");
  execSync("npm run build:js", { cwd: ROOT });
  const rows = [];
  for (const [name, contents] of Object.entries(IMPORTS)) {
    try {
      const { upFront, onDemand } = await minifiedBundle(contents);
      rows.push({ name, ...sizesOf(upFront), onDemand: onDemand ? sizesOf(onDemand).gzip : 0 });
    } catch (error) {
      log(`${name}: failed: ${reasonOf(error)}`);
      rows.push({ name, reason: reasonOf(error) });
    }
  }
  return rows;
}

export function report(rows) {
  const figures = ["minified", "gzip", "brotli", "onDemand"];
  return {
    weights: table(
      ["kB", "Minified", "Gzip", "Brotli", "Loaded on demand, gzip"],
      rows.map((row) => [
        row.name,
        ...figures.map((figure) => (row.reason ? "failed" : number(row[figure] / 1000, 1))),
      ]),
    ),
  };
}

export const hasFailed = (rows) => rows.some((row) => row.reason);
