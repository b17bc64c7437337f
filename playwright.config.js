import { spawnSync } from "node:child_process";
import { defineConfig } from "@playwright/test";
import { chromiumOptions, firefoxOptions } from "./tests/support/browsers.js";

// `--project firefox` implies ALL_BROWSERS. Workers see the environment, not the arguments.
if (/--project[= ](firefox|webkit)/.test(process.argv.join(" "))) process.env.ALL_BROWSERS = "1";

const chromium = { launchOptions: await chromiumOptions() };

const otherBrowsers = () => [
  {
    name: "firefox",
    testDir: "tests/browser",
    grepInvert: /@chromium/,
    use: {
      browserName: "firefox",
      channel: "moz-firefox",
      launchOptions: firefoxOptions(),
      keepsTab: true,
    },
  },
  // Playwright cannot drive a system WebKit: it only runs these tests, which speak WebDriver.
  { name: "webkit", testDir: "tests/webkit" },
];

// CI never leaves these out: without ffmpeg they fail there.
const testsCli = process.env.CI || !spawnSync("ffmpeg", ["-version"]).error;

export default defineConfig({
  testMatch: "**/*.spec.js",
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  workers: process.env.CI ? 2 : "50%",
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: process.env.CI ? "dot" : "list",
  use: { viewport: { width: 1000, height: 800 } },
  projects: [
    { name: "package", testDir: "tests/package", use: chromium },
    { name: "chromium", testDir: "tests/browser", use: { ...chromium, keepsTab: true } },
    ...(testsCli ? [{ name: "cli", testDir: "tests/cli", use: chromium }] : []),
    ...(process.env.ALL_BROWSERS ? otherBrowsers() : []),
  ],
});
