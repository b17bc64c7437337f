// Type-checks every snippet in the README and docs against the built package, and checks their links.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

const SCRATCH = ".snippets";
const FENCE = /^```(\w*)\n(.*?)^```$/gms;
const SCRIPT = /<script[^>]*>(.*?)<\/script>|^---\n(.*?)^---$/gms;

/** What a snippet's surroundings give it: a script tag's global, and the frameworks' compiler macros. */
const AMBIENT = {
  html: 'declare const Motion: typeof import("cuelight").Motion;',
  vue: "declare function defineProps(names: string[]): Record<string, unknown>;",
  svelte: 'import type {} from "svelte";',
};

const pages = [
  "README.md",
  ...readdirSync("docs", { recursive: true }).map((file) => path.join("docs", file)),
].filter((file) => file.endsWith(".md"));
const read = (page) => readFileSync(page, "utf8");

function snippetsOf(page) {
  return [...read(page).matchAll(FENCE)].flatMap(({ 1: language, 2: code, index }) => {
    const place = `${page}:${read(page).slice(0, index).split("\n").length}`;
    if (/^[jt]sx?$/.test(language)) return { place, code, extension: language.endsWith("x") ? "tsx" : "ts" };
    const scripts = [...code.matchAll(SCRIPT)]
      .map(([, script, frontMatter]) => script ?? frontMatter)
      .filter((text) => text.trim());
    return scripts.map((script) => ({
      place,
      code: `${script}\n${AMBIENT[language] ?? ""}`,
      extension: "ts",
    }));
  });
}

function typeProblems(snippets) {
  mkdirSync(SCRATCH, { recursive: true });
  const files = snippets.map(({ code, extension }, index) => {
    const file = path.join(SCRATCH, `${index}.${extension}`);
    writeFileSync(file, `${code}\nexport {};`);
    return file;
  });
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      target: "ES2022",
      module: "preserve",
      jsx: "react-jsx",
      strict: true,
      skipLibCheck: true,
      noEmit: true,
      types: ["vite/client"],
    },
    ".",
  );
  const program = ts.createProgram(files, options);
  const problems = files.flatMap((file, index) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ messageText }) => `${snippets[index].place}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  });
  rmSync(SCRATCH, { recursive: true });
  return problems;
}

const prose = (page) => read(page).replace(FENCE, "");

/** As GitHub makes them of headings. */
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w\- ]/g, "")
      .replaceAll(" ", "-"),
  );

function linkProblems(page) {
  const links = [
    ...prose(page)
      .replace(/`[^`\n]*`/g, "code")
      .matchAll(/\]\(([^)\s]+)\)/g),
  ].map(([, link]) => link);
  return links
    .filter((link) => {
      if (URL.canParse(link)) return false;
      const [file, anchor] = link.split("#");
      const target = file ? path.join(path.dirname(page), file) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    })
    .map((link) => `${page}: ${link} leads nowhere`);
}

const snippets = pages.flatMap(snippetsOf);
const problems = [...typeProblems(snippets), ...pages.flatMap(linkProblems)];
for (const problem of problems) console.error(problem);
console.log(`${pages.length} pages, ${snippets.length} snippets, ${problems.length} problems`);
process.exitCode = problems.length ? 1 : 0;
