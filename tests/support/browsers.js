import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

const { env } = process;

/** The first that exists of: the variable's value, a command on PATH, a macOS or Windows install. */
function locate(variable, { commands, mac = [], windows = [] }) {
  if (env[variable]) {
    if (existsSync(env[variable])) return env[variable];
    throw new Error(`${variable} is "${env[variable]}", but there is no such file.`);
  }
  const within = (folders, files) =>
    files.flatMap((file) => folders.filter(Boolean).map((folder) => path.join(folder, file)));
  return [
    ...within((env.PATH ?? "").split(path.delimiter), commands),
    ...within(["/Applications", path.join(homedir(), "Applications")], mac),
    ...within([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], windows),
  ].find(existsSync);
}

function missing(browser, variable) {
  throw new Error(`${browser} was not found. Install it, or set ${variable} to its executable.`);
}

/** Playwright's launch options for an installed Chrome or Chromium, else for the one from npm. */
export async function chromiumOptions() {
  let executablePath = locate("CHROME_PATH", {
    commands: ["chromium", "google-chrome-stable", "google-chrome", "chromium-browser"],
    mac: ["Google Chrome.app/Contents/MacOS/Google Chrome", "Chromium.app/Contents/MacOS/Chromium"],
    windows: [
      "Google/Chrome/Application/chrome.exe",
      "Chromium/Application/chrome.exe",
      "Microsoft/Edge/Application/msedge.exe",
    ],
  });
  if (!executablePath && process.platform === "linux") {
    const { default: packaged } = await import("@sparticuz/chromium");
    executablePath = await packaged.executablePath();
  }
  return {
    executablePath: executablePath ?? missing("Chrome", "CHROME_PATH"),
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  };
}

/** Playwright's launch options for an installed Firefox. */
export function firefoxOptions() {
  const executablePath = locate("FIREFOX_PATH", {
    commands: ["firefox-esr", "firefox"],
    mac: ["Firefox.app/Contents/MacOS/firefox"],
    windows: ["Mozilla Firefox/firefox.exe"],
  });
  return {
    executablePath: executablePath ?? missing("Firefox", "FIREFOX_PATH"),
    firefoxUserPrefs: {
      "network.dns.disabled": true,
      // No back-forward cache, as in Playwright's Chromium: `goBack` would wait for a load for ever.
      "browser.sessionhistory.max_total_viewers": 0,
    },
  };
}

/** The path of WebKitGTK's WebDriver server. */
export function webkitDriverPath() {
  return (
    locate("WEBKIT_DRIVER_PATH", { commands: ["WebKitWebDriver"] }) ??
    missing("WebKitWebDriver", "WEBKIT_DRIVER_PATH")
  );
}
