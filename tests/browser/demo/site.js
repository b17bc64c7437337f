import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build, preview } from "vite";
import { ROOT } from "../../support/startServer.js";
import { test as base } from "../../support/test.js";

export const test = base.extend({
  /** The address of a fresh static build, served under a path that the build was not told of. */
  site: [
    async ({}, use) => {
      const outDir = mkdtempSync(path.join(tmpdir(), "cuelight-demo-"));
      const shared = { root: path.join(ROOT, "examples/demo"), logLevel: "error", build: { outDir } };
      await build(shared);
      const server = await preview({
        ...shared,
        base: "/any/path/",
        preview: { host: "127.0.0.1", port: 0 },
      });
      await use(server.resolvedUrls.local[0]);
      await server.close();
      rmSync(outDir, { recursive: true });
    },
    { scope: "worker", timeout: 120_000 },
  ],
});

export { expect } from "../../support/test.js";
