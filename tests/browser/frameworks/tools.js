import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../support/startServer.js";

/** The package of compilers and second versions, which the root install does without. */
export const TOOLS = path.join(ROOT, "tests/frameworks");

const MODULES = path.join(TOOLS, "node_modules");

function isInstalled() {
  const { dependencies } = JSON.parse(readFileSync(path.join(TOOLS, "package.json")));
  return Object.entries(dependencies).every(([name, version]) => {
    const manifest = path.join(MODULES, name, "package.json");
    return existsSync(manifest) && JSON.parse(readFileSync(manifest)).version === version;
  });
}

/** Installs to one side and moves the result in, since another worker may be doing the same. */
export function installTools() {
  if (isInstalled()) return;
  const folder = mkdtempSync(path.join(TOOLS, ".install-"));
  try {
    for (const file of [".npmrc", "package.json", "package-lock.json"])
      cpSync(path.join(TOOLS, file), path.join(folder, file));
    execSync("npm ci --prefer-offline --ignore-scripts --no-audit --no-fund", { cwd: folder });
    if (isInstalled()) return;
    rmSync(MODULES, { recursive: true, force: true });
    renameSync(path.join(folder, "node_modules"), MODULES);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const importTool = (name) => import(pathToFileURL(createRequire(path.join(TOOLS, "/")).resolve(name)));

/** An esbuild plug-in that takes the packages matching `filter` from the tools, whoever imports them. */
export const fromTools = (filter) => ({
  name: "tools",
  setup: (build) =>
    build.onResolve({ filter }, ({ path: name, kind, resolveDir }) =>
      resolveDir.startsWith(TOOLS) ? undefined : build.resolve(name, { kind, resolveDir: TOOLS }),
    ),
});
