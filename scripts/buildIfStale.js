// Builds the JavaScript, or with --types all of it, unless dist/ is newer than everything it is made from.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";

const INPUTS = [
  "src",
  "integrations",
  "api",
  "scripts/build",
  "tsconfig.json",
  "tsup.config.js",
  "package.json",
  "package-lock.json",
];

/** The modification times of a file, or of a folder and all in it. */
function times(location) {
  if (!existsSync(location)) return [];
  const inside = statSync(location).isDirectory() ? readdirSync(location, { recursive: true }) : [];
  return ["", ...inside].map((file) => statSync(path.join(location, file)).mtimeMs);
}

// index.node.js is written only by a build that succeeded.
const [builtAt = 0] = times("dist/index.node.js");
const needsTypes = process.argv.includes("--types");
if (INPUTS.flatMap(times).some((time) => time > builtAt) || (needsTypes && !existsSync("dist/index.d.ts")))
  execSync(`npm run ${needsTypes ? "build" : "build:js"}`, { stdio: "inherit" });
