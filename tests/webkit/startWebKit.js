import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import { webkitDriverPath } from "../support/browsers.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts WebKitGTK on a virtual display, and gives the few W3C WebDriver commands the tests use. */
export async function startWebKit() {
  const port = await freePort();
  const args = ["--auto-servernum", "--server-args=-screen 0 1280x1024x24", webkitDriverPath()];
  // In a process group of its own, so that the display, driver and browser can be ended together.
  const driver = spawn("xvfb-run", [...args, "--host=127.0.0.1", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  await once(driver, "spawn");
  const stop = () => driver.exitCode === null && process.kill(-driver.pid);
  process.once("exit", stop);

  async function send(method, route, body) {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${route}: ${value.error}: ${value.message}`);
    return value;
  }

  await expect(() => send("GET", "/status")).toPass({ timeout: 30_000 });
  const { sessionId } = await send("POST", "/session", { capabilities: {} });
  const command = (name, body) => send("POST", `/session/${sessionId}/${name}`, body);
  const point = (...actions) => command("actions", { actions: [{ id: "mouse", type: "pointer", actions }] });
  await command("window/rect", { x: 0, y: 0, width: 1000, height: 800 });

  return {
    goto: (url) => command("url", { url }),
    /** Calls `fn` in the page and gives its awaited result. */
    evaluate: (fn, ...args) => command("execute/sync", { script: `return (${fn})(...arguments);`, args }),
    moveMouse: (x, y) => point({ type: "pointerMove", x, y }),
    click: (x, y) =>
      point(
        { type: "pointerMove", x, y },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ),
    wheel(deltaY) {
      const actions = [{ type: "scroll", x: 500, y: 300, deltaX: 0, deltaY }];
      // A new device each time: the driver sends only the difference from a device's last delta.
      return command("actions", { actions: [{ id: randomUUID(), type: "wheel", actions }] });
    },
    async close() {
      await send("DELETE", `/session/${sessionId}`);
      process.off("exit", stop);
      stop();
    },
  };
}
