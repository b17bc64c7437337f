import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/** The package.json of a folder, if it has one. */
export function readManifest(...folder) {
  const file = path.join(...folder, "package.json");
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}
