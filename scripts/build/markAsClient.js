import { readFile, writeFile } from "node:fs/promises";

/** Marks an entry as client code for React Server Components. Bundling drops the directive from the source. */
export async function markAsClient(name) {
  for (const file of [`dist/${name}.js`, `dist/${name}.cjs`]) {
    await writeFile(file, `"use client";\n${await readFile(file, "utf8")}`);
  }
}
