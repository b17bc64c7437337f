// Compares the built package's public types with the snapshot in api/. `--update` rewrites it.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { describeTypes } from "./describeTypes.js";
import { entryPoints } from "./entryPoints.js";

const entries = entryPoints("types", "import").filter(([, file]) => file.endsWith(".d.ts"));
const descriptions = describeTypes(entries.map(([, file]) => file));
const snapshots = new Map(
  entries.map(([name], index) => [
    `api/${name.replaceAll("/", "-")}.api.txt`,
    `// The public types of "${name}". Written by "npm run api:update".\n\n${descriptions[index]}`,
  ]),
);

if (process.argv.includes("--update")) {
  rmSync("api", { recursive: true, force: true });
  mkdirSync("api");
  for (const [file, text] of snapshots) writeFileSync(file, text);
} else {
  const stored = existsSync("api") ? readdirSync("api").map((file) => `api/${file}`) : [];
  const changed = [...new Set([...stored, ...snapshots.keys()])].filter(
    (file) => !stored.includes(file) || readFileSync(file, "utf8") !== snapshots.get(file),
  );
  for (const file of changed) {
    console.error(`${file} does not match the build. If that is meant, run "npm run api:update".`);
    const { stdout } = spawnSync("diff", ["-uN", file, "-"], { input: snapshots.get(file) ?? "" });
    console.error(String(stdout ?? ""));
    process.exitCode = 1;
  }
  if (changed.length === 0) console.log(`The public types match ${stored.length} snapshots.`);
}
