// Runs every file of suites/. What a suite exports is described in docs/performance.md.
import { readdirSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../tests/support/browsers.js";
import { describeMachine } from "./lib/describeMachine.js";
import { installPeers } from "./lib/installPeers.js";
import { BENCH } from "./lib/paths.js";
import { publish } from "./lib/publish.js";
import { readOptions, USAGE } from "./lib/readOptions.js";

const SUITES = readdirSync(path.join(BENCH, "suites")).map((file) => path.parse(file).name);

function log(message) {
  const elapsed = new Date(process.uptime() * 1000).toISOString().slice(14, 19);
  console.error(`[${elapsed}] ${message}`);
}

async function runSuite(name, browser, options) {
  const suite = await import(`./suites/${name}.js`);
  const context = { browser, options, log: (message) => log(`${name} ${message}`) };
  if (options.profile) {
    if (!suite.profile) throw new Error(`The ${name} suite has nothing to profile.`);
    return suite.profile(context);
  }
  const results = await suite.measure(context);
  console.log(`\n${Object.values(suite.report(results)).filter(Boolean).join("\n\n")}\n`);
  if (suite.hasFailed?.(results)) process.exitCode = 1;
  if (options.write) await publish(name, suite, describeMachine(browser), results);
}

async function main(options) {
  if (options.help) return console.log(USAGE);
  const unknown = options.suite?.find((name) => !SUITES.includes(name));
  if (unknown !== undefined)
    throw new Error(`Unknown --suite "${unknown}". Choose from: ${SUITES.join(", ")}.`);
  if (os.loadavg()[0] > os.availableParallelism() / 2) log("The machine is busy, so expect noisy figures.");

  installPeers();
  const browser = await chromium.launch(await chromiumOptions());
  try {
    console.log(describeMachine(browser));
    for (const name of options.suite ?? SUITES) await runSuite(name, browser, options);
  } finally {
    await browser.close();
  }
}

try {
  await main(readOptions(process.argv.slice(2)));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
