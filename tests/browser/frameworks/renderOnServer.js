import { spawnSync } from "node:child_process";
import { buildBundle } from "../../support/buildBundle.js";
import { ROOT } from "../../support/startServer.js";

/** Calls a module's `render(props)` in a new Node, which has to exit by itself. */
export async function renderOnServer(file, options, props) {
  const source = `import { Motion } from "cuelight";
    import { render } from ${JSON.stringify(file)};
    const html = await render(${JSON.stringify(props)});
    console.log(JSON.stringify({ html, timelines: Motion.getNames() }));`;
  const banner = {
    js: `const require = process.getBuiltinModule("module").createRequire(process.cwd() + "/");`,
  };
  const input = await buildBundle(source, { ...options, platform: "node", banner });
  const { stdout, stderr, status } = spawnSync(process.execPath, ["--input-type=module"], {
    input,
    cwd: ROOT,
    encoding: "utf8",
    timeout: 30_000,
  });
  if (status !== 0 || stderr) throw new Error(`The server ended with ${status}: ${stderr.slice(0, 2000)}`);
  return JSON.parse(stdout.trim().split("\n").at(-1));
}
