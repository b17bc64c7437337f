// The model-based test at length: `npm run test:model -- [sequences] [seed]`.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const [SEQUENCES = "10000", SEED = "100"] = process.argv.slice(2);
const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
const { status } = spawnSync(
  process.execPath,
  [playwright, "test", "--project=chromium", "--workers=2", "browser/model"],
  {
    stdio: "inherit",
    env: { ...process.env, SEQUENCES, SEED },
  },
);
process.exitCode = status ?? 1;
