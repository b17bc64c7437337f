import { execSync } from "node:child_process";
import { BENCH } from "./paths.js";
import { readManifest } from "./readManifest.js";

/** Installs the libraries to compare with, unless the pinned versions are there already. */
export function installPeers() {
  const isInstalled = ([name, version]) => readManifest(BENCH, "node_modules", name)?.version === version;
  if (Object.entries(readManifest(BENCH).dependencies).every(isInstalled)) return;
  execSync("npm ci --ignore-scripts --no-audit --no-fund", { cwd: BENCH, stdio: "inherit" });
}
