import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { folderOf, offline } from "./apps.js";

async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Starts a framework's own server on loopback, and resolves once it answers. */
export async function startApp({ app, command: [file, ...args], variables }) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const server = spawn(process.execPath, [path.join("node_modules", file), ...args, "--port", port], {
    cwd: folderOf(app),
    env: offline(variables),
  });
  const closed = once(server, "exit");
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (output += text));
  process.once("exit", () => server.kill());

  while (!(await fetch(`${origin}/stars.json`).catch(() => {}))?.ok) {
    if (server.exitCode !== null) throw new Error(`examples/${app} did not start. Is it built?\n${output}`);
    await sleep(100);
  }
  return {
    origin,
    async close() {
      server.kill();
      await closed;
    },
  };
}
