import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
} from "node:fs";
import path from "node:path";
import { CliError } from "./CliError";

export const MANIFEST = "frames.json";

const SUBFOLDERS = ["medium", "small"];

const nearestExisting = (place: string): string =>
  existsSync(place) ? place : nearestExisting(path.dirname(place));

const isFolder = (place: string): boolean => existsSync(place) && statSync(place).isDirectory();

/** Throws unless frames may be written to `folder`. `ours` is a name in it that does not count. */
function checkFolder(folder: string, force: boolean, ours?: string): void {
  const existing = nearestExisting(path.resolve(folder));
  if (!isFolder(existing)) throw new CliError(`"${existing}" is a file, so it cannot hold the frames.`);
  if (!force && existsSync(folder) && readdirSync(folder).some((name) => name !== ours)) {
    throw new CliError(
      `"${folder}" is not empty. Choose another folder, or add --force to replace its frames.`,
    );
  }
}

/** The frames that an earlier run wrote, by its manifest. Any other file is the user's. */
function earlierFrames(folder: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(path.join(folder, MANIFEST), "utf8").trim());
    const isFrame = (name: string): boolean => {
      const [, number, ext] = /^(\d{4,5})\.(\w+)$/.exec(name) ?? [];
      return ext === manifest.ext && +number! >= 1 && +number! <= manifest.totalFrames;
    };
    return ["", ...SUBFOLDERS.filter((size) => manifest[`${size}ImagesRoot`])]
      .map((size) => path.join(folder, size))
      .filter(isFolder)
      .flatMap((place) =>
        readdirSync(place)
          .filter(isFrame)
          .map((name) => path.join(place, name)),
      );
  } catch {
    return [];
  }
}

function merge(from: string, folder: string): void {
  const names = readdirSync(from, { recursive: true, encoding: "utf8" }).sort();
  const clash = names.find((name) => {
    const target = path.join(folder, name);
    return existsSync(target) && isFolder(target) !== isFolder(path.join(from, name));
  });
  if (clash) throw new CliError(`"${path.join(folder, clash)}" is in the way. Move it, and run this again.`);

  const stale = earlierFrames(folder);
  for (const file of stale) rmSync(file);
  for (const place of new Set(stale.map((file) => path.dirname(file)))) {
    if (!readdirSync(place).length) rmdirSync(place);
  }
  for (const name of names) {
    const [source, target] = [path.join(from, name), path.join(folder, name)];
    if (isFolder(source)) mkdirSync(target, { recursive: true });
    else renameSync(source, target);
  }
}

/** Has `write` fill a draft, which becomes `folder` only if it succeeds. */
export async function writeFolder<Result>(
  folder: string,
  force: boolean,
  write: (draft: string) => Promise<Result>,
): Promise<Result> {
  checkFolder(folder, force);
  const target = path.resolve(folder);
  // On the target's own disk, so that moving is renaming.
  const scratch = mkdtempSync(path.join(nearestExisting(target), ".cuelight-"));
  try {
    // The scratch folder is private to this user, and a web server must be able to read the result.
    const draft = path.join(scratch, "frames");
    mkdirSync(draft);
    const result = await write(draft);
    // The folder may have been filled meanwhile.
    checkFolder(folder, force, path.basename(scratch));
    if (existsSync(target)) merge(draft, target);
    else {
      mkdirSync(path.dirname(target), { recursive: true });
      renameSync(draft, target);
    }
    return result;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
