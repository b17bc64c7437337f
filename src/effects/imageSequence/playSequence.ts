// The part of `imageSequence` that loads on demand. From outside this folder it imports types only.
import type { Scope } from "../../context/Scope";
import { Download } from "./Download";
import { isDisabled } from "./isDisabled";
import type { Job } from "./Job";
import { listFrames } from "./listFrames";
import { fetchBlob } from "./loadFile";
import type { CheckedSequenceOptions } from "./options";
import { playFrames } from "./playFrames";
import { readManifest } from "./readManifest";
import { Reporter } from "./Reporter";
import { Surface } from "./Surface";

/** The text of each `frames.json`, so that reading it again takes no task, in which frames would be dropped. */
const manifests = new WeakMap<Download, string>();

/** The options with what their `frames.json` says, or nothing if that cannot be used. */
async function withManifest(job: Job, reporter: Reporter): Promise<CheckedSequenceOptions | undefined> {
  const { urls, ...own } = job.options;
  if (!job.isManifest(urls)) return job.options;
  const download = Download.hold([urls], job.scope)[0]!;
  const { url } = download;
  try {
    const text = manifests.get(download) ?? (await ((await download.start(fetchBlob)) as Blob).text());
    manifests.set(download, text);
    return { ...readManifest(text, url, job.MOST_FRAMES), ...own };
  } catch (error) {
    if (job.scope.disposed) return;
    reporter.giveUp(`could not use ${url}: ${(error as Error).message}.`);
    reporter.error(url, (error as Error).message);
  }
}

/** The folder for today's screen, if it has one of its own. */
function rootFor(
  { watchMedia }: Job,
  options: CheckedSequenceOptions,
  scope: Scope,
  onChange: () => void,
): string | undefined {
  const { smallImagesRoot: small, mediumImagesRoot: medium } = options;
  if (small && !watchMedia("md", scope, onChange)) return small;
  if (medium && !watchMedia("lg", scope, onChange)) return medium;
}

function whenNear({ canvas, options, scope }: Job, onNear: () => void): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      onNear();
    },
    { rootMargin: `${options.intersectionObserverMargin ?? 50}%` },
  );
  observer.observe(canvas);
  scope.add(() => observer.disconnect());
}

/** Plays a sequence, or shows its fallback. The returned function is to be called when progress changes. */
export function playSequence(job: Job): () => void {
  const { canvas, scope, turn } = job;
  const { whenDisabled = [], fallbackMode = "first", disableTimeline, isIntersectionObserver } = job.options;
  if (!canvas.getContext("2d")) throw new Error("the canvas has no 2D context.");
  const reporter = new Reporter(job);
  const showsStill = fallbackMode === "first" || fallbackMode === "last";
  let surface: Surface | undefined;
  let options: CheckedSequenceOptions | undefined;
  let playing: Scope | undefined;
  let update: (() => void) | undefined;
  let disabled = false;
  let near = !isIntersectionObserver;
  // An entrance is at its end by now, and a pinned story at its start.
  let still = job.reducedMotion ? +(fallbackMode === "last" || turn.progress === 1) : undefined;

  function play(): void {
    playing?.dispose();
    if (!options || scope.disposed) return;
    playing = scope.child();
    const urls = listFrames(options, rootFor(job, options, playing, play));
    reporter.debug(`plays ${urls.length} frames from ${urls[0]}`);
    update = playFrames(job, {
      urls,
      scope: playing,
      surface: (surface ??= Surface.join(job)),
      reporter,
      still,
      isNear: () => near,
      onSlow: () => whenDisabled.includes("Slow Connection") && !disabled && disable("Slow Connection"),
    });
  }

  function disable(reason: string): void {
    disabled = true;
    reporter.debug(`is disabled by ${reason}, with the fallback "${fallbackMode}"`);
    if (disableTimeline) job.dropTriggers();
    still = +(fallbackMode === "last");
    if (showsStill) return play();
    playing?.dispose();
    if (fallbackMode === "empty") (surface ??= Surface.join(job)).clear();
    // Hidden rather than taken out, as a framework may own the element.
    if (fallbackMode === "remove") job.onRestore(job.holdStyles(canvas, { display: "none" }));
    reporter.progress(1);
  }

  const reason = isDisabled(whenDisabled, navigator);
  if (reason) disable(reason);
  if (!reason || showsStill) {
    withManifest(job, reporter)
      .then((complete) => {
        options = complete;
        play();
      })
      .catch((error) => reporter.giveUp(`the image sequence did not start: ${error}`));
  }
  if (!near) {
    whenNear(job, () => {
      near = true;
      update?.();
    });
  }
  return () => update?.();
}
