// Checks the built package against its size budgets: our own code, minified and gzipped.
import { measureBundle } from "./measureBundle.js";

const BUDGETS = [
  {
    name: "core with onPageLoad",
    source: `import { Motion, onPageLoad } from "cuelight/core"; export default Motion.use(onPageLoad);`,
    // What such a page downloads. The on-demand chunks belong to features it has not called.
    counts: "upFront",
    limit: 10_000,
    forbids: "gsap/ScrollTrigger",
  },
  { name: "all of cuelight", source: `export * from "cuelight";`, counts: "total", limit: 30_000 },
];

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

function fail(message) {
  console.error(`  FAILED: ${message}`);
  process.exitCode = 1;
}

for (const { name, source, counts, limit, forbids } of BUDGETS) {
  const size = await measureBundle(source);
  const budget = (part) => (part === counts ? ` of ${kB(limit)}` : "");
  console.log(name);
  console.log(`  up front   ${kB(size.upFront)}${budget("upFront")}`);
  for (const chunk of size.onDemand) console.log(`  on demand  ${kB(chunk.bytes)} ${chunk.name}`);
  console.log(`  total      ${kB(size.total)}${budget("total")}`);
  console.log(`  imports    ${size.externals.join(", ")}`);
  if (size[counts] > limit) fail(`${size[counts] - limit} bytes over budget`);
  if (size.externals.includes(forbids)) fail(`pulls in ${forbids}`);
}
