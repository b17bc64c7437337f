import { readFileSync } from "node:fs";

const read = (path) => readFileSync(path, "utf8").trim();
const version = (folder) => JSON.parse(read(`${folder}/package.json`)).version;

// A missing plug-in is for the source to handle. Without GSAP itself no call can work.
const NO_GSAP = `throw new Error("Cuelight needs GSAP: add a <script> for gsap.min.js before Cuelight's.");`;

/** Maps `gsap` and `gsap/X` to the page's globals. A getter, as a plug-in's tag may follow ours. */
const pageGsap = {
  name: "page-gsap",
  setup(build) {
    build.onResolve({ filter: /^gsap(\/|$)/ }, ({ path }) => ({ path, namespace: "page" }));
    build.onLoad({ filter: /./, namespace: "page" }, ({ path }) => {
      const name = path.split("/").at(-1);
      const guard = name === "gsap" ? `if (!globalThis.gsap) ${NO_GSAP}` : "";
      return { contents: `module.exports = { get ${name}() { ${guard} return globalThis.${name}; } };` };
    });
  },
};

/** GSAP's own build, banner and all, to run only on a page that has none. As CommonJS it ignores an AMD loader. */
function spareGsap() {
  const source = read("node_modules/gsap/dist/gsap.min.js").replace(/\/\/# sourceMappingURL.*/, "");
  return `\nglobalThis.gsap||function(exports,module){\n${source}\n}(globalThis,{});`;
}

/** The tsup options for one minified script-tag bundle: the page's GSAP, and Lenis inlined. */
export function scriptTag(name, source, { bringsGsap = false } = {}) {
  const notice = [
    `Cuelight ${version(".")} | MIT License | Copyright (c) Cuelight contributors`,
    `Includes Lenis ${version("node_modules/lenis")}:`,
    read("node_modules/lenis/LICENSE"),
  ];
  return {
    entry: { [name]: source },
    format: "iife",
    target: "es2022",
    platform: "browser",
    minify: true,
    banner: { js: `/*! ${notice.join("\n\n")}\n*/${bringsGsap ? spareGsap() : ""}` },
    esbuildPlugins: [pageGsap],
  };
}
