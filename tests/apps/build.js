// Installs the example apps, each with a packed copy of dist/, and builds them for production.
import { execSync } from "node:child_process";
import path from "node:path";
import { ROOT } from "../support/startServer.js";
import { folderOf, offline, servers } from "./apps.js";

function run(command, cwd, env) {
  console.log(`${path.basename(cwd)}: ${command}`);
  execSync(command, { cwd, env, stdio: ["ignore", "inherit", "inherit"] });
}

// The apps check their types against the package's.
run("node scripts/buildIfStale.js --types", ROOT);

const builds = Object.values(servers).filter(({ development }) => !development);
for (const app of new Set(builds.map(({ app }) => app))) {
  run("npm ci --ignore-scripts --prefer-offline --no-audit --no-fund", folderOf(app));
}
for (const { app, variables } of builds) run("npm run --silent build", folderOf(app), offline(variables));
