// Weighs the built package: our own code, minified and gzipped.
// Both budgets are missed. Until they are met, `ceiling` keeps the package from growing; lower it with every saving.
import { measureBundle } from "./measureBundle.js";

const BUDGETS = [
  {
    name: "core with onPageLoad",
    source: `import { Motion, onPageLoad } from "cuelight/core"; export default Motion.use(onPageLoad);`,
    // What such a page downloads. The on-demand chunks belong to features it has not called.
    counts: "upFront",
    budget: 10_000,
    ceiling: 19_600,
    forbids: "gsap/ScrollTrigger",
  },
  {
    name: "all of cuelight",
    source: `export * from "cuelight";`,
    counts: "total",
    budget: 30_000,
    ceiling: 55_000,
  },
];

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

function fail(message) {
  console.error(`  FAILED: ${message}`);
  process.exitCode = 1;
}

for (const { name, source, counts, budget, ceiling, forbids } of BUDGETS) {
  const size = await measureBundle(source);
  console.log(name);
  console.log(`  up front   ${kB(size.upFront)}`);
  for (const chunk of size.onDemand) console.log(`  on demand  ${kB(chunk.bytes)} ${chunk.name}`);
  console.log(`  total      ${kB(size.total)}`);
  console.log(`  imports    ${size.externals.join(", ")}`);
  const over = size[counts] - budget;
  console.log(`  budget     ${kB(budget)}: ${over > 0 ? `MISSED by ${kB(over)}` : "met"}`);
  if (size[counts] > ceiling) fail(`${size[counts] - ceiling} bytes over its ceiling of ${kB(ceiling)}`);
  if (size.externals.includes(forbids)) fail(`pulls in ${forbids}`);
}
