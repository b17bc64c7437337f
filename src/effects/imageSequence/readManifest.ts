import type { CheckedSequenceOptions } from "./options";

/** The newest version of `frames.json` that this player reads. */
const VERSION = 1;

function parse(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    throw new Error("it is not JSON in UTF-8");
  }
}

/** The options that a `frames.json` at `url` stands for. Throws, saying why, if it is not one. */
export function readManifest(text: string, url: string, mostFrames: number): CheckedSequenceOptions {
  const manifest = parse(text);
  const { version, totalFrames } = manifest;
  if (typeof version === "number" && version > VERSION) {
    throw new Error(`it is version ${version}, and this Cuelight reads up to ${VERSION}. Update cuelight`);
  }
  const refuse = (key: string, expected: string): never => {
    throw new Error(`its "${key}" must be ${expected}, not ${JSON.stringify(manifest[key])}`);
  };
  const whole = (key: string, least: number, most: number): number | undefined => {
    const value = manifest[key] as number | undefined;
    const fits = value === undefined || (Number.isInteger(value) && value >= least && value <= most);
    return fits ? value : refuse(key, `a whole number from ${least} to ${most}`);
  };
  const words = (key: string): string | undefined => {
    const value = manifest[key];
    return value === undefined || typeof value === "string" ? value : refuse(key, "a string");
  };
  // A query, such as one that busts caches, goes for the frames too.
  const folder = (path?: string): string | undefined => path && new URL(path + new URL(url).search, url).href;
  if (version !== VERSION) refuse("version", `${VERSION}`);
  if (totalFrames === undefined) refuse("totalFrames", "a number");
  return {
    urls: folder("./")!,
    totalFrames: whole("totalFrames", 1, mostFrames),
    ext: words("ext")?.match(/^\.?\w+$/)?.[0] ?? refuse("ext", "a file extension"),
    prefix: words("prefix"),
    numPadding: whole("numPadding", 0, 20),
    firstFrame: whole("firstFrame", 0, 1e9),
    smallImagesRoot: folder(words("smallImagesRoot")),
    mediumImagesRoot: folder(words("mediumImagesRoot")),
  };
}
