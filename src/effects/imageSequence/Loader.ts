import type { Download } from "./Download";
import type { Playhead } from "./Job";
import { nextToLoad } from "./nextToLoad";

/** Leaves two of HTTP/1.1's six connections to the rest of the page. */
const REQUESTS = 4;

/** Asks for frames: the current one, then coarse to fine. */
export class Loader {
  /** How many frames have arrived or failed. */
  settled = 0;
  /** How many are on their way. */
  pending = 0;
  readonly #asked: boolean[];
  #chasing = false;

  constructor(
    readonly downloads: Download[],
    /** Loads one frame. It does not reject. */
    readonly load: (index: number) => Promise<void>,
    readonly onSettled: () => void,
  ) {
    this.#asked = downloads.map(() => false);
  }

  /** Takes up what a chapter of the same sequence, or an earlier timeline, has asked for. */
  inherit(): void {
    this.downloads.forEach(({ content }, index) => content && this.#ask(index));
  }

  /** Asks for the one frame nearest to the playhead, unless one is on its way. */
  loadOne({ index }: Playhead): void {
    const { length } = this.#asked;
    for (let away = 0; away < length && !this.pending; away++) {
      const found = [index + away, index - away].find((near) => this.#asked[near] === false);
      if (found !== undefined) void this.#ask(found);
    }
  }

  /** Keeps a few requests going until all frames are in. */
  loadAll(playhead: Playhead): void {
    while (this.pending < REQUESTS && this.settled + this.pending < this.#asked.length) {
      // Only one request follows the playhead, or fast scrubbing would spend them all on frames it has left.
      const chases = !this.#chasing && !this.#asked[playhead.index];
      void this.#ask(chases ? playhead.index : nextToLoad(this.#asked, playhead), chases);
    }
  }

  async #ask(index: number, chases = false): Promise<void> {
    this.#asked[index] = true;
    this.#chasing ||= chases;
    this.pending++;
    await this.load(index);
    this.pending--;
    this.settled++;
    if (chases) this.#chasing = false;
    this.onSettled();
  }
}
