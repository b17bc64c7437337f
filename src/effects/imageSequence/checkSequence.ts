import {
  boolean,
  callback,
  fractions,
  invalid,
  limit,
  number,
  oneOf,
  shape,
  string,
  whole,
} from "../../sdk/config/check";
import { letters } from "../../sdk/config/letters";
import { elements } from "../../sdk/config/targets";
import type { CheckedSequenceOptions, DisabledWhen } from "./options";

export const MOST_FRAMES = 10_000;

const FITS = ["cover", "contain", "fill"] as const;

const CONDITIONS: DisabledWhen[] = [
  "Slow Connection",
  "Chrome",
  "Safari",
  "Firefox",
  "Edge",
  "Internet Explorer",
  "Touch Devices",
  "Mobile",
  "Desktop",
  "Safari Mobile",
];

export const isManifest = (urls: unknown): urls is string =>
  typeof urls === "string" && /\.json\s*($|[?#])/i.test(urls);

const isUrl = (value: unknown): unknown => typeof value === "string" && value.trim();

/** A clean copy of what the user wrote for `imageSequence`. */
export function checkSequence(input: unknown, name: string): CheckedSequenceOptions {
  const options = shape<CheckedSequenceOptions>({
    canvas: elements,
    urls: (value) => (Array.isArray(value) ? [...value] : (value as string)),
    totalFrames: whole(1),
    ext: string,
    numPadding: whole(0, 20),
    prefix: string,
    firstFrame: whole(0),
    imageFit: (value, key) => oneOf(...FITS)(FITS[parseFloat(`${value}`)] ?? value, key),
    frames: fractions,
    skipFrames: whole(0),
    isReverse: boolean,
    dpr: number(0.1, 8),
    isIntersectionObserver: boolean,
    intersectionObserverMargin: (value, key) => number(0)(String(value).replace("%", ""), key),
    smallImagesRoot: string,
    mediumImagesRoot: string,
    whenDisabled: (value, key) =>
      (String(value).match(/[^,]+/g) ?? []).map(
        (word) =>
          CONDITIONS.find((known) => letters(known) === letters(word)) ?? oneOf(...CONDITIONS)(word, key),
      ),
    fallbackMode: (value, key) =>
      oneOf(
        "first",
        "last",
        "remove",
        "empty",
        "none",
      )(letters(value).replace(/^display|image$|canvas$/g, ""), key),
    disableTimeline: boolean,
    memoryBudget: number(1),
    cors: boolean,
    onLoadProgress: callback,
    onError: callback,
    isDebug: boolean,
  })(input, name);
  const { urls, totalFrames } = options;
  const list: unknown[] = [urls].flat();
  if (typeof urls !== "function" && !(list[0] && list.every(isUrl))) {
    invalid(urls, "urls", "a folder, a frames.json, a list of URLs or a function");
  }
  if (Array.isArray(urls)) limit(urls.length, MOST_FRAMES, "urls");
  else if (!isManifest(urls)) whole(1)(totalFrames, "totalFrames");
  limit(totalFrames ?? 0, MOST_FRAMES, "totalFrames");
  return options;
}
