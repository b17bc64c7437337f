import type { Scope } from "../../context/Scope";
import { Decoder } from "./Decoder";
import { Download } from "./Download";
import type { Job, Playhead } from "./Job";
import { Loader } from "./Loader";
import { loadFrame, loadImage } from "./loadFile";
import type { Reporter } from "./Reporter";
import type { Surface } from "./Surface";

/** A first frame that takes longer, in ms, means a slow connection, and is no longer waited for. */
const PATIENCE = 600;

/** One list of frames, and how much of it is wanted. */
export interface Reel {
  urls: string[];
  scope: Scope;
  surface: Surface;
  reporter: Reporter;
  /** Shows the frame at this progress, and loads no other. */
  still?: number;
  /** Whether the canvas is near enough to load everything. */
  isNear(): boolean;
  onSlow(): void;
}

/** Loads, decodes and draws a list of frames. The returned function brings all three up to date. */
export function playFrames({ options, turn }: Job, reel: Reel): () => void {
  const { imageFit = "cover", dpr = 1.25, memoryBudget = 256, cors = true } = options;
  const { scope, surface, reporter, still } = reel;
  const downloads = Download.hold(reel.urls, scope);
  const playhead: Playhead = { index: 0, direction: 1 };
  let failures = 0;
  let waitsForFirst = true;

  const decoder = new Decoder({
    playhead,
    // A chapter that waits for its turn keeps one frame ready, out of the same budget.
    capacity: (bytes) => (turn.leads() ? Math.floor((memoryBudget * 1e6) / bytes) - surface.users + 1 : 1),
    free: (bitmap) => surface.free(bitmap),
    onDecoded() {
      reporter.usable();
      update();
    },
    onCorrupt(index) {
      fail(index, "not an image");
      update();
    },
  });
  const loader = new Loader(downloads, load, () => {
    waitsForFirst = false;
    if (still === undefined && !scope.disposed) reporter.progress(loader.settled / downloads.length);
    update();
  });
  const timer = setTimeout(() => {
    if (!waitsForFirst) return;
    waitsForFirst = false;
    reel.onSlow();
    update();
  }, PATIENCE);
  scope.add(() => {
    clearTimeout(timer);
    decoder.close();
  });

  async function load(index: number): Promise<void> {
    try {
      decoder.files.set(index, await downloads[index]!.start(cors ? loadFrame : loadImage));
    } catch (error) {
      fail(index, (error as Error).message);
    }
  }

  function fail(index: number, cause: string): void {
    if (!scope.disposed) reporter.failed(downloads[index]!.url, cause, ++failures === downloads.length);
  }

  function update(): void {
    if (scope.disposed) return;
    const index = Math.round((still ?? turn.progress) * (downloads.length - 1));
    playhead.direction = Math.sign(index - playhead.index) || playhead.direction;
    playhead.index = index;

    if (still === undefined && !waitsForFirst && reel.isNear()) loader.loadAll(playhead);
    else if (!decoder.files.size) loader.loadOne(playhead);

    const nearest = decoder.nearest();
    if (nearest !== undefined && turn.leads() && surface.show(decoder.bitmaps.get(nearest)!, imageFit, dpr)) {
      reporter.debug(`shows ${downloads[nearest]!.url} for frame ${index + 1} of ${downloads.length}`);
    }
    decoder.update();
    if (still !== undefined && nearest !== undefined) reporter.progress(1);
  }

  if (still === undefined) loader.inherit();
  update();
  return update;
}
