import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { run } from "../../package/run.js";
import { ROOT } from "../../support/startServer.js";
import { temporaryFolder } from "../../support/temporaryFolder.js";
import { TOOLS } from "./tools.js";

const node = (...args) => run(process.execPath, args, { cwd: ROOT });

/** The published types. A build without types leaves none, and then they are made from the source. */
async function findTypes() {
  const at = (file) => [path.join(ROOT, file)];
  if (existsSync(at("dist/angular.d.ts")[0]))
    return { cuelight: at("dist/index.d.ts"), "cuelight/angular": at("dist/angular.d.ts") };
  const folder = "node_modules/.cache/cuelight-types";
  const options = "--noEmit false --declaration --emitDeclarationOnly --noCheck --rootDir .".split(" ");
  await node("node_modules/typescript/bin/tsc", ...options, "--outDir", folder);
  return {
    cuelight: at(`${folder}/src/index.d.ts`),
    "cuelight/angular": at(`${folder}/integrations/angular/index.d.ts`),
  };
}

let types;

/** Compiles one module ahead of time with `ngc`, with strict template checks. Rejects on any error. */
export async function compileAngular(source, compilationMode = "full") {
  const config = {
    files: ["main.ts"],
    compilerOptions: {
      target: "ES2022",
      module: "ESNext",
      moduleResolution: "Bundler",
      strict: true,
      skipLibCheck: true,
      declaration: true,
      outDir: "out",
      paths: {
        ...(await (types ??= findTypes())),
        "@angular/core": [path.join(ROOT, "node_modules/@angular/core/types/core.d.ts")],
      },
    },
    angularCompilerOptions: { strictTemplates: true, compilationMode },
  };
  return temporaryFolder({ "main.ts": source, "tsconfig.json": JSON.stringify(config) }, async (folder) => {
    await node(path.join(TOOLS, "node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js"), "-p", folder);
    return readFileSync(path.join(folder, "out/main.js"), "utf8");
  });
}
