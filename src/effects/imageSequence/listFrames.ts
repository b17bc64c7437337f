import type { CheckedSequenceOptions } from "./options";

/** Puts a file in a folder, which may lack its last slash or carry a query. */
const within = (folder: string, file: string): string =>
  folder.trim().replace(/\/?(?=[?#]|$)/, () => `/${file}`);

/** The URLs that a sequence plays, in the order it plays them. `root` replaces their folder. */
export function listFrames(options: CheckedSequenceOptions, root?: string): string[] {
  const { urls, totalFrames = Infinity, ext = "jpg", numPadding = 4, prefix = "", firstFrame = 1 } = options;
  const { frames = [0, 1], skipFrames, isReverse } = options;
  const count = typeof urls === "object" ? Math.min(urls.length, totalFrames) : totalFrames;

  function urlOf(index: number): string {
    if (typeof urls === "string") {
      const number = String(firstFrame + index).padStart(numPadding, "0");
      return within(root ?? urls, `${prefix}${number}.${ext.trim().replace(/^\./, "")}`);
    }
    const url = String(typeof urls === "object" ? urls[index] : urls(index));
    return root ? within(root, url.replace(/^[^?#]*\//, "")) : url;
  }

  const [first, last] = frames.map((fraction) => Math.round(fraction * (count - 1))) as [number, number];
  const list: string[] = [];
  for (let index = first; index <= last; index++) {
    // Counted from the start of the sequence, so that chapters keep the same frames.
    if (!skipFrames || index % skipFrames === 0 || index === first || index === last) list.push(urlOf(index));
  }
  return isReverse ? list.reverse() : list;
}
