import type { Scope } from "../../context/Scope";

const downloads = new Map<string, Download>();

/** One file, fetched at most once however many sequences hold it, and aborted when none does. */
export class Download {
  /** Its content as it came. Where only an `<img>` may load it, that image. */
  content?: Promise<Blob | HTMLImageElement>;
  #holders = 0;
  #abort?: AbortController;

  private constructor(readonly url: string) {}

  /** The downloads of `urls`, not yet started, held for as long as `scope` lives. */
  static hold(urls: string[], scope: Scope): Download[] {
    const held = urls.map((written) => {
      const { href } = new URL(written, document.baseURI);
      const download = downloads.get(href) ?? new Download(href);
      downloads.set(href, download);
      download.#holders++;
      return download;
    });
    // A task later, so that a timeline that takes this one's place inherits them.
    scope.add(() => setTimeout(() => held.forEach((download) => download.#release())));
    return held;
  }

  #release(): void {
    if (--this.#holders) return;
    downloads.delete(this.url);
    this.#abort?.abort();
  }

  /** Starts it with `load`, unless it has started. */
  start(
    load: (url: string, signal: AbortSignal) => Promise<Blob | HTMLImageElement>,
  ): Promise<Blob | HTMLImageElement> {
    return (this.content ??= load(this.url, (this.#abort = new AbortController()).signal));
  }
}
