import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { format, resolveConfig } from "prettier";
import { BENCH, ROOT } from "./paths.js";
import { replaceSections } from "./replaceSections.js";

const RESULTS = path.join(BENCH, "results.json");
const PAGE = path.join(ROOT, "docs", "performance.md");

async function writeFormatted(filepath, text) {
  await writeFile(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

/** Stores one suite's results, and redraws its tables and charts. Those of other suites stay as they are. */
export async function publish(name, suite, machine, results) {
  const stored = existsSync(RESULTS) ? JSON.parse(await readFile(RESULTS, "utf8")) : {};
  await writeFormatted(RESULTS, JSON.stringify({ ...stored, [name]: { machine, results } }));

  const page = await readFile(PAGE, "utf8");
  const sections = suite.report(results);
  if (page.includes(`<!-- bench:${name}-machine -->`)) sections[`${name}-machine`] = machine;
  for (const { file, description, svg } of suite.charts?.(results) ?? []) {
    await writeFile(path.join(ROOT, "docs", file), svg);
    sections[file] = `![${description}](${file})`;
  }
  await writeFormatted(PAGE, replaceSections(page, sections));
}
