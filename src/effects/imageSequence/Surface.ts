import type { Job } from "./Job";
import type { ImageFit } from "./options";

const surfaces = new WeakMap<HTMLCanvasElement, Surface>();

/** A canvas, kept as sharp as its box, with the one frame it shows. Chapters on one canvas share it. */
export class Surface {
  /** How many sequences draw on it. */
  users = 0;
  readonly #observer = new ResizeObserver(([entry]) => {
    this.#box = entry!.contentRect;
    this.#draw();
  });
  #box?: DOMRectReadOnly;
  #picture?: { bitmap: ImageBitmap; fit: ImageFit; dpr: number };
  /** The picture's sequence has let go of it, so closing it is up to us. */
  #ownsBitmap = false;
  #restore?: () => void;

  private constructor(readonly canvas: HTMLCanvasElement) {}

  /** The surface of a job's canvas, for as long as the job lives. */
  static join({ canvas, scope, onRestore, holdStyles }: Job): Surface {
    const surface = surfaces.get(canvas) ?? new Surface(canvas);
    surfaces.set(canvas, surface);
    if (!surface.users++) surface.#open(holdStyles);
    onRestore(() => surface.users || surface.#restore!());
    scope.add(() => --surface.users || surface.#close());
    return surface;
  }

  #open(holdStyles: Job["holdStyles"]): void {
    const { canvas } = this;
    const { width, height } = canvas;
    const attributes = ["width", "height"].map((name) => [name, canvas.getAttribute(name)] as const);
    const ratio = getComputedStyle(canvas).aspectRatio;
    // A canvas takes its size from its pixel count. This keeps the box as it is while that count changes.
    const release = holdStyles(canvas, {
      contain: "size",
      "object-fit": "fill",
      "contain-intrinsic-width": `${width}px`,
      "contain-intrinsic-height": `${height}px`,
      ...(/^\d/.test(ratio) ? {} : { "aspect-ratio": `auto ${width} / ${height}` }),
    });
    this.#restore = () => {
      release();
      // Setting the width wipes the picture, also when it stays the same.
      if (this.#picture) canvas.width = width;
      for (const [name, value] of attributes) {
        if (value === null) canvas.removeAttribute(name);
        else if (value !== canvas.getAttribute(name)) canvas.setAttribute(name, value);
      }
    };
    this.#observer.observe(canvas);
  }

  #close(): void {
    this.#observer.disconnect();
    this.#box = undefined;
    // A task later, so that a timeline that takes this one's place starts from its picture.
    setTimeout(() => this.users || this.#forget());
  }

  #forget(): void {
    if (this.#ownsBitmap) this.#picture!.bitmap.close();
    this.#ownsBitmap = false;
    this.#picture = undefined;
  }

  /** Draws a frame, unless it is the one showing. Tells whether it is new. */
  show(bitmap: ImageBitmap, fit: ImageFit, dpr: number): boolean {
    if (bitmap === this.#picture?.bitmap) return false;
    this.#forget();
    this.#picture = { bitmap, fit, dpr };
    this.#draw();
    return true;
  }

  clear(): void {
    const { canvas } = this;
    this.#forget();
    canvas.getContext("2d")!.clearRect(0, 0, canvas.width, canvas.height);
  }

  /** Closes a bitmap; the one showing, which a resize would need, once it is replaced. */
  free(bitmap: ImageBitmap): void {
    if (bitmap === this.#picture?.bitmap) this.#ownsBitmap = true;
    else bitmap.close();
  }

  #draw(): void {
    if (!this.#picture || !this.#box?.width || !this.#box.height) return;
    const { canvas } = this;
    const { bitmap, fit, dpr } = this.#picture;
    const width = Math.ceil(this.#box.width * dpr);
    const height = Math.ceil(this.#box.height * dpr);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const scale = Math[fit === "cover" ? "max" : "min"](width / bitmap.width, height / bitmap.height);
    const [across, down] = fit === "fill" ? [width, height] : [bitmap.width * scale, bitmap.height * scale];
    const context = canvas.getContext("2d")!;
    // The quick filter skips pixels when it shrinks to less than half.
    context.imageSmoothingQuality = scale < 0.5 ? "high" : "low";
    context.clearRect(0, 0, width, height);
    context.drawImage(bitmap, (width - across) / 2, (height - down) / 2, across, down);
  }
}
