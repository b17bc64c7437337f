import path from "node:path";
import { ROOT } from "../support/startServer.js";

export const folderOf = (app) => path.join(ROOT, "examples", app);

/** The environment for a framework's build or server. */
export const offline = (variables) => ({
  ...process.env,
  ASTRO_TELEMETRY_DISABLED: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NODE_OPTIONS: `--import=${import.meta.resolve("./loopbackOnly.js")}`,
  ...variables,
});

const next = (command) => ["next/dist/bin/next", command, "--hostname", "127.0.0.1"];
const cached = { CACHE_COMPONENTS: "1" };

/** Each way that an app is served. `command` starts with a file in its node_modules. */
export const servers = {
  nextDev: { app: "next", command: next("dev"), development: true },
  next: { app: "next", command: next("start") },
  nextCached: { app: "next", command: next("start"), variables: cached },
  vue: { app: "vue", command: ["vite/bin/vite.js", "preview", "--host", "127.0.0.1"] },
  astro: { app: "astro", command: ["astro/astro.js", "preview", "--host", "127.0.0.1"] },
};
