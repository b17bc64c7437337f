import os from "node:os";
import { number } from "./format.js";
import { BENCH, ROOT } from "./paths.js";
import { readManifest } from "./readManifest.js";

/** One sentence on when, on what and with which versions the figures were taken. */
export function describeMachine(browser) {
  const hardware = `${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores, ${number(os.totalmem() / 2 ** 30)} GiB`;
  const versions = Object.entries({
    cuelight: readManifest(ROOT).version,
    gsap: readManifest(ROOT, "node_modules", "gsap").version,
    ...readManifest(BENCH).dependencies,
  }).map((entry) => entry.join(" "));
  const date = new Date().toISOString().slice(0, 10);
  return `Measured on ${date}: ${hardware}, ${os.type()} ${os.arch()}, headless Chromium ${browser.version()}; ${versions.join(", ")}.`;
}
