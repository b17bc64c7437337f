import type { Playhead } from "./Job";

/** Enough to keep up with scrubbing, and few enough that the playhead's frame never waits long. */
const DECODES = 2;

export interface DecoderHost {
  playhead: Playhead;
  /** How many bitmaps of that size there is room for. */
  capacity(bytes: number): number;
  free(bitmap: ImageBitmap): void;
  onDecoded(): void;
  onCorrupt(index: number): void;
}

/** Keeps the frames around the playhead decoded, as many as there is room for. */
export class Decoder {
  /** The frames that have arrived, still compressed. */
  readonly files = new Map<number, Blob | HTMLImageElement>();
  readonly bitmaps = new Map<number, ImageBitmap>();
  readonly #decoding = new Set<number>();
  /** Of the largest frame so far. */
  #bytes = 0;
  #closed = false;

  constructor(readonly host: DecoderHost) {}

  /** How far a frame is from the playhead. Of two equally far, the one ahead counts as nearer. */
  #distance(index: number): number {
    const { playhead } = this.host;
    return Math.abs(index - playhead.index - playhead.direction / 4);
  }

  /** The nearest of `indices`, or with `sign` -1 the farthest. */
  #pick(indices: Iterable<number>, sign = 1): number | undefined {
    let best: number | undefined;
    for (const index of indices) {
      if (best === undefined || sign * this.#distance(index) < sign * this.#distance(best)) best = index;
    }
    return best;
  }

  /** The best frame at hand. */
  nearest(): number | undefined {
    return this.#pick(this.bitmaps.keys());
  }

  /** Frees what is too far from the playhead, and decodes what is nearer. */
  update(): void {
    const { bitmaps } = this;
    const decoding = this.#decoding;
    // Until one frame has told its size, there is room for that one.
    const capacity = this.#bytes ? this.host.capacity(this.#bytes) : 1;
    const excess = (): number => bitmaps.size + decoding.size - capacity;
    while (excess() > 0 && bitmaps.size > 1) this.#evict(this.#pick(bitmaps.keys(), -1)!);
    while (decoding.size < DECODES) {
      const next = this.#pick(
        [...this.files.keys()].filter((index) => !bitmaps.has(index) && !decoding.has(index)),
      );
      if (next === undefined) return;
      if (excess() >= 0) {
        const farthest = this.#pick(bitmaps.keys(), -1);
        if (farthest === undefined || this.#distance(farthest) < this.#distance(next)) return;
        // The last bitmap stays until its successor is there, however small the budget.
        if (bitmaps.size > 1) this.#evict(farthest);
        else if (decoding.size) return;
      }
      void this.#decode(next);
    }
  }

  #evict(index: number): void {
    this.host.free(this.bitmaps.get(index)!);
    this.bitmaps.delete(index);
  }

  async #decode(index: number): Promise<void> {
    this.#decoding.add(index);
    const file = this.files.get(index)!;
    // Chromium decodes an <img> on the spot, so each gets a task of its own.
    if (!(file instanceof Blob)) await new Promise((resolve) => setTimeout(resolve));
    const bitmap = await createImageBitmap(file).catch(() => undefined);
    this.#decoding.delete(index);
    if (this.#closed) return bitmap?.close();
    if (bitmap) {
      this.bitmaps.set(index, bitmap);
      this.#bytes = Math.max(this.#bytes, bitmap.width * bitmap.height * 4);
      this.host.onDecoded();
    } else {
      this.files.delete(index);
      this.host.onCorrupt(index);
    }
  }

  close(): void {
    this.#closed = true;
    for (const index of this.bitmaps.keys()) this.#evict(index);
  }
}
