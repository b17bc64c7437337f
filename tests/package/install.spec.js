import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { ROOT } from "../support/startServer.js";
import { temporaryFolder } from "../support/temporaryFolder.js";
import { test as base } from "../support/test.js";
import { expectAnimated } from "./expectAnimated.js";
import { run } from "./run.js";

const NOT_SOURCE = /^(\.git|\.next.*|node_modules|dist|test-results)$/;
const { devDependencies } = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8"));

const test = base.extend({
  /** An unbuilt copy of the working tree. Packing the checkout would rebuild it under other tests. */
  source: ({}, use) =>
    temporaryFolder({}, (folder) => {
      cpSync(ROOT, folder, {
        recursive: true,
        filter: (file) => !NOT_SOURCE.test(path.basename(path.relative(ROOT, file))),
      });
      return use(folder);
    }),
  app: ({}, use) =>
    temporaryFolder({ "package.json": `{ "private": true, "type": "module" }` }, (folder) => {
      cpSync(path.join(import.meta.dirname, "app"), folder, { recursive: true });
      return use(folder);
    }),
});

// An install from git first installs every development dependency.
test.setTimeout(600_000);

const install = (app, spec) =>
  run(
    "npm",
    ["install", "--prefer-offline", "--no-audit", "--no-fund", spec, `gsap@${devDependencies.gsap}`],
    { cwd: app },
  );

async function visit(page, serve, folder) {
  for (const file of readdirSync(folder)) serve(file, readFileSync(path.join(folder, file)));
  await page.goto(serve("/", readFileSync(path.join(folder, "index.html"))));
}

async function buildWithVite(app) {
  await vite.build({ root: app, configFile: false, logLevel: "error", build: { assetsDir: "" } });
  return path.join(app, "dist");
}

/** Without the "module" condition, `require` gets the CJS build, as it does in older tools. */
async function buildFromCommonJs(app) {
  const outdir = path.join(app, "dist-cjs");
  await esbuild.build({
    absWorkingDir: app,
    entryPoints: ["main.cjs"],
    bundle: true,
    conditions: [],
    outdir,
  });
  cpSync(path.join(app, "index.html"), path.join(outdir, "index.html"));
  return outdir;
}

async function typeCheck(app) {
  const code = `
    import { Motion } from "cuelight";
    import { Motion as Bare, onPageLoad } from "cuelight/core";
    Motion("a", ".a", { from: { opacity: 0 } }).onScroll({ scrub: 1 });
    Bare.use(onPageLoad)("a", ".a", { to: { x: 1 } }).onPageLoad();
    // @ts-expect-error A misspelt key is refused, so the types are not \`any\`.
    Motion("a", ".a", { duraton: 1 });`;
  const files = ["types.mts", "types.cts"];
  for (const file of files) writeFileSync(path.join(app, file), code);
  const tsc = path.join(ROOT, "node_modules/typescript/bin/tsc");
  await run(process.execPath, [tsc, "--noEmit", "--strict", "--module", "nodenext", ...files], { cwd: app });
}

test("installed from npm pack, it animates a page", async ({ page, serve, source, app }) => {
  symlinkSync(path.join(ROOT, "node_modules"), path.join(source, "node_modules"), "junction");
  // Spares a build, if this one has types. The install from git starts with none.
  cpSync(path.join(ROOT, "dist"), path.join(source, "dist"), { recursive: true });
  await run("npm", ["pack", "--pack-destination", app], { cwd: source });
  await install(app, `./${readdirSync(app).find((file) => file.endsWith(".tgz"))}`);

  await test.step("as ESM, through Vite", async () => {
    await visit(page, serve, await buildWithVite(app));
    await expectAnimated(page);
  });
  await test.step("as CJS, through esbuild", async () => {
    await page.goto("about:blank");
    await visit(page, serve, await buildFromCommonJs(app));
    await expectAnimated(page);
  });
  await test.step("with types for both", () => typeCheck(app));
});

test("installed from a git URL, it animates a page", async ({ page, serve, source, app }) => {
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
  const git = (...args) =>
    run("git", [...settings.flatMap((line) => ["-c", line]), ...args], { cwd: source });
  await git("init");
  await git("add", ".");
  await git("commit", "--quiet", "--message", "Snapshot");
  await install(app, `git+${pathToFileURL(source)}`);

  await visit(page, serve, await buildWithVite(app));
  await expectAnimated(page);
});
