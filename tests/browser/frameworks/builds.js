import { readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../../support/startServer.js";
import { compileAngular } from "./compileAngular.js";
import { fromTools, importTool } from "./tools.js";

/** An adapter is bundled with its framework, and leaves `cuelight` itself to the page or to Node. */
const adapter = (name) => ({ [`cuelight/${name}`]: path.join(ROOT, `dist/${name}.js`) });

/** An esbuild plug-in that compiles the files matching `filter`. */
const compiling = (filter, compile) => ({
  name: "compile",
  setup: (build) =>
    build.onLoad({ filter }, async (file) => ({
      contents: await compile(readFileSync(file.path, "utf8"), file.path),
    })),
});

async function babel(source, options) {
  const { transformAsync } = await importTool("@babel/core");
  return (await transformAsync(source, { configFile: false, babelrc: false, compact: true, ...options }))
    .code;
}

/** Angular's builds for the client and the server share their slow steps. */
const results = new Map();
const once = (compile) => (source, file) =>
  results.get(file) ?? results.set(file, compile(source, file)).get(file);

/** What Angular's own builder does to libraries. Its compiler is not bundled, so one left unlinked throws. */
async function link(source, filename) {
  if (!source.includes("ɵɵngDeclare") || /@angular[\\/]core/.test(filename)) return source;
  const { default: linker } = await importTool("@angular/compiler-cli/linker/babel");
  return babel(source, { filename, plugins: [[linker, { sourceMapping: false }]] });
}

/** For each framework, esbuild's options for the "client" or the "server". */
export const builds = {
  "React 19": () => ({ alias: adapter("react") }),
  "React 18": () => ({ alias: adapter("react"), plugins: [fromTools(/^react(-dom)?($|\/)/)] }),
  Vue: (side) => ({
    alias: { ...adapter("vue"), ...(side === "client" && { vue: "vue/dist/vue.esm-bundler.js" }) },
  }),
  async Svelte(generate) {
    const { compile } = await import("svelte/compiler");
    return {
      alias: adapter("svelte"),
      plugins: [
        compiling(/\.svelte$/, (source, filename) => compile(source, { filename, generate }).js.code),
      ],
    };
  },
  async Solid(side) {
    const { default: preset } = await importTool("babel-preset-solid");
    const presets = [[preset, { generate: side === "client" ? "dom" : "ssr", hydratable: true }]];
    return {
      alias: adapter("solid"),
      plugins: [compiling(/\.jsx$/, (source) => babel(source, { presets }))],
    };
  },
  Lit: () => ({ alias: adapter("lit"), plugins: [fromTools(/^(lit($|\/)|@lit-labs)/)] }),
  Angular: () => ({
    alias: adapter("angular"),
    plugins: [
      fromTools(/^(@angular|zone\.js)/),
      compiling(
        /App\.ts$/,
        once((source) => compileAngular(source)),
      ),
      compiling(/(\.mjs|angular\.js)$/, once(link)),
    ],
  }),
};
