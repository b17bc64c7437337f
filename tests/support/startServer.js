import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");

const PUBLIC_FOLDERS = /^\/(dist|examples|node_modules|tests)\//;

const CONTENT_TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".jpg": "image/jpeg",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".mjs": "text/javascript; charset=utf-8",
  ".mp4": "video/mp4",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webm": "video/webm",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
};

const contentTypeOf = (file) => CONTENT_TYPES[path.extname(file) || ".html"] ?? "application/octet-stream";

async function sendFile(pathname, response) {
  const file = path.join(ROOT, pathname);
  const body = PUBLIC_FOLDERS.test(pathname) && (await readFile(file).catch(() => undefined));
  // Each run has a new port, so nothing stale is kept.
  const headers = { "content-type": contentTypeOf(file), "cache-control": "max-age=3600" };
  if (body) response.writeHead(200, headers).end(body);
  else response.writeHead(pathname === "/favicon.ico" ? 204 : 404).end();
}

/** Serves the checkout's files, and routes added later, on a free loopback port. */
export async function startServer() {
  const routes = new Map();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, origin);
    if (routes.has(pathname)) routes.get(pathname)(request, response);
    else sendFile(pathname, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    origin,
    /**
     * Adds a route and returns its URL. `content` is a body, or a Node `(request, response)`
     * handler, which either ends the response itself or returns (a promise of) the body.
     */
    serve(route, content, contentType) {
      const url = new URL(route, origin);
      routes.set(url.pathname, async (request, response) => {
        response.setHeader("content-type", contentType ?? contentTypeOf(url.pathname));
        const body = typeof content === "function" ? await content(request, response) : content;
        if (typeof body === "string" || body instanceof Uint8Array) response.end(body);
      });
      return url.href;
    },
    /** Forgets the routes, and drops requests that a test left hanging. */
    reset() {
      routes.clear();
      server.closeAllConnections();
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
