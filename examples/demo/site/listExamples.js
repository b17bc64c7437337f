import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export const GALLERY = path.resolve(import.meta.dirname, "../gallery");

function readExample(id) {
  const html = readFileSync(path.join(GALLERY, `${id}.html`), "utf8");
  const title = /<title>([^<]+)</.exec(html)?.[1];
  const description = /name="description"\s+content=(["'])(.+?)\1/s.exec(html)?.[2];
  const script = path.join(GALLERY, `${id}.js`);
  if (!title || !description || !existsSync(script)) {
    throw new Error(`gallery/${id}.html needs a <title>, a <meta name="description"> and a script ${id}.js.`);
  }
  return { id, group: path.dirname(id), title, description, code: readFileSync(script, "utf8") };
}

/** Every `gallery/<group>/<name>.html`, with the text of its script. `title` and `description` are HTML. */
export function listExamples() {
  return readdirSync(GALLERY, { recursive: true })
    .map((file) => /^([^/]+\/[^/]+)\.html$/.exec(file.replaceAll(path.sep, "/"))?.[1])
    .filter(Boolean)
    .sort()
    .map(readExample);
}
