import { existsSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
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

/** The Linux build of Chromium that ships inside an npm package. */
async function packagedChromium() {
  const { default: packaged } = await import("@sparticuz/chromium");
  // Only with this variable does it also unpack the NSS libraries, which a slim Linux lacks.
  env.AWS_LAMBDA_JS_RUNTIME = "nodejs20.x";
  const executablePath = await packaged.executablePath();
  delete env.AWS_LAMBDA_JS_RUNTIME;
  return { executablePath, env: { ...env, LD_LIBRARY_PATH: path.join(tmpdir(), "al2023/lib") } };
}

/** Playwright's launch options for an installed Chrome or Chromium, else for the one from npm. */
export async function chromiumOptions() {
  const executablePath = locate("CHROME_PATH", {
    // The headless shell opens a page several times faster than the full browser.
    commands: [
      "chromium-headless-shell",
      "chromium",
      "google-chrome-stable",
      "google-chrome",
      "chromium-browser",
    ],
    mac: ["Google Chrome.app/Contents/MacOS/Google Chrome", "Chromium.app/Contents/MacOS/Chromium"],
    windows: [
      "Google/Chrome/Application/chrome.exe",
      "Chromium/Application/chrome.exe",
      "Microsoft/Edge/Application/msedge.exe",
    ],
  });
  const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  if (executablePath) return { executablePath, args };
  if (process.platform === "linux" && process.arch === "x64") return { ...(await packagedChromium()), args };
  return missing("Chrome", "CHROME_PATH");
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
      // One content process for all tests: starting one for each took longer than most tests do.
      "fission.autostart": false,
      "dom.ipc.processCount": 1,
      "dom.ipc.keepProcessesAlive.web": 1,
      "dom.ipc.processPrelaunch.enabled": false,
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
