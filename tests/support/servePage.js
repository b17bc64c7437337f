import { readdirSync } from "node:fs";
import path from "node:path";
import { entryPoints } from "../../scripts/entryPoints.js";
import { ROOT } from "./startServer.js";

const NONCE = "dGVzdC1wYWdl";

const gsapPlugins = readdirSync(path.join(ROOT, "node_modules/gsap"))
  .filter((file) => file.endsWith(".js"))
  .map((file) => [`gsap/${path.basename(file, ".js")}`, `node_modules/gsap/${file}`]);

const imports = Object.fromEntries(
  [
    ...entryPoints("browser", "import"),
    ...gsapPlugins,
    ["gsap", "node_modules/gsap/index.js"],
    ["lenis", "node_modules/lenis/dist/lenis.mjs"],
  ].map(([specifier, file]) => [specifier, `/${file}`]),
);

/** An import map can only be inline, so a policy has to let that one script through. */
function allowImportMap(policy) {
  const directive = policy.includes("script-src") ? "script-src" : "default-src";
  return policy.replace(new RegExp(`${directive}[^;]*`), (sources) =>
    sources.includes("'unsafe-inline'") ? sources : `${sources} 'nonce-${NONCE}'`,
  );
}

let pageCount = 0;

/** Serves `html` as the body of a new page. Returns the page's URL and that of its `script`. */
export function servePage(serve, html, { head = "", script, headers = {}, bare = false } = {}) {
  const name = `/page-${++pageCount}`;
  const scriptUrl = script && serve(`${name}.js`, script);
  const modules = [!bare && "/tests/support/boot.js", scriptUrl].filter(Boolean);
  const source = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Cuelight test</title>
<link rel="stylesheet" href="/tests/support/page.css">
<script type="importmap" nonce="${NONCE}">${JSON.stringify({ imports })}</script>
${head}
${modules.map((url) => `<script type="module" src="${url}"></script>`).join("\n")}
</head>
<body>${html}</body></html>`;

  const url = serve(`${name}.html`, (request, response) => {
    for (const [header, value] of Object.entries(headers)) {
      const isPolicy = /^content-security-policy/i.test(header);
      response.setHeader(header, isPolicy ? allowImportMap(value) : value);
    }
    return source;
  });
  return { url, scriptUrl };
}
