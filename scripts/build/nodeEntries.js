import { writeFile } from "node:fs/promises";

/**
 * Writes what Node gets from `import`: a re-export of the CJS build. GSAP's ESM files declare no
 * module type, so not every Node can import them; and `import` and `require` share one registry.
 */
export async function nodeEntries(names) {
  for (const name of names) {
    await writeFile(`dist/${name}.node.js`, `export * from "./${name}.cjs";\n`);
  }
}
