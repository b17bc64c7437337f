import { readFileSync } from "node:fs";

const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

function resolve(target, conditions) {
  if (typeof target === "string") return target;
  return Object.keys(target ?? {})
    .filter((key) => key === "default" || conditions.includes(key))
    .map((key) => resolve(target[key], conditions))
    .find(Boolean);
}

/** What package.json exports under these conditions, as `["cuelight/core", "dist/core.js"]` pairs. */
export function entryPoints(...conditions) {
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const file = resolve(target, conditions);
    return file ? [[manifest.name + subpath.slice(1), file.slice(2)]] : [];
  });
}
