import type { Spelt } from "../../sdk/config/Loose";
import type { ElementTarget } from "../../sdk/config/types";

export type ImageFit = "cover" | "contain" | "fill";

export type FallbackMode = "first" | "last" | "remove" | "empty" | "none";

export type DisabledWhen =
  | "Slow Connection"
  | "Chrome"
  | "Safari"
  | "Firefox"
  | "Edge"
  | "Internet Explorer"
  | "Touch Devices"
  | "Mobile"
  | "Desktop"
  | "Safari Mobile";

export interface ImageSequenceOptions {
  /** Where to draw. Default: the target, or the canvas inside it. */
  canvas?: ElementTarget;
  /** A folder, a list, a function of the index (from 0), or the `frames.json` that `cuelight frames` writes. */
  urls: string | readonly string[] | ((index: number) => string);
  /** How many frames there are, at most 10,000. A folder and a function need it. */
  totalFrames?: number;
  /** The extension of a folder's files. Default: `"jpg"`. */
  ext?: string;
  /** The digits of a file's number, filled up with zeros. Default: 4. */
  numPadding?: number;
  /** What comes before the number in a file's name. Default: nothing. */
  prefix?: string;
  /** The number of a folder's first file. Default: 1. */
  firstFrame?: number;
  /** How a frame fills the canvas: `"cover"` or 0, `"contain"` or 1, `"fill"` or 2. Default: `"cover"`. */
  imageFit?: ImageFit | 0 | 1 | 2;
  /** The chapter to play, as fractions of the sequence. Default: `[0, 1]`. */
  frames?: readonly [number, number];
  /** Loads only every Nth frame, and both ends. Default: 0, all frames. */
  skipFrames?: number;
  /** Plays backwards. Default: false. */
  isReverse?: boolean;
  /** Canvas pixels a CSS pixel. Default: 1.25. */
  dpr?: number;
  /** Loads one frame only, until the canvas is near the viewport. Default: false. */
  isIntersectionObserver?: boolean;
  /** How near that is, in % of the viewport. Default: 50. */
  intersectionObserverMargin?: number | `${number}%`;
  /** The folder with the same file names, used below the `md` breakpoint. Default: the medium one. */
  smallImagesRoot?: string;
  /** The folder with the same file names, used below the `lg` breakpoint. Default: that of `urls`. */
  mediumImagesRoot?: string;
  /** Where to show the fallback instead. Case, spaces and hyphens do not matter. Default: nowhere. */
  whenDisabled?: Spelt<DisabledWhen> | readonly Spelt<DisabledWhen>[];
  /** What shows when disabled. Default: `"first"`. */
  fallbackMode?: Spelt<FallbackMode>;
  /** When disabled, the timeline's triggers and pin go too. Default: false. */
  disableTimeline?: boolean;
  /** The most memory that decoded frames take, in MB. Default: 256. */
  memoryBudget?: number;
  /** False for frames from an origin that sends no CORS headers, which saves one refused request. Default: true. */
  cors?: boolean;
  /** Gets the fraction of frames that have arrived or failed. It ends at 1, with a fallback too. */
  onLoadProgress?: (fraction: number) => void;
  /** Called once for each file that is missing or corrupt. */
  onError?: (error: Error, url: string) => void;
  /** Logs what is loaded, drawn and disabled. Default: false. */
  isDebug?: boolean;
}

/** The options, each in its one spelling. */
export interface CheckedSequenceOptions extends ImageSequenceOptions {
  imageFit?: ImageFit;
  intersectionObserverMargin?: number;
  whenDisabled?: DisabledWhen[];
  fallbackMode?: FallbackMode;
}
