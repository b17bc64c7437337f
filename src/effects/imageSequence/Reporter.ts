import type { Job } from "./Job";

/** Tells the app and the console how a sequence is doing. */
export class Reporter {
  #fraction = -1;
  /** Warnings that wait until a frame has proved usable. If none does, one warning says so instead. */
  #held?: string[] = [];
  #firstFailure?: string;

  constructor(readonly job: Job) {}

  progress(fraction: number): void {
    const { attempt, options, scope } = this.job;
    if (fraction === this.#fraction || scope.disposed) return;
    this.#fraction = fraction;
    attempt(() => options.onLoadProgress?.(fraction));
  }

  usable(): void {
    this.#held?.forEach(this.job.warn);
    this.#held = undefined;
  }

  /** `isAll`: no frame is left to try. */
  failed(url: string, cause: string, isAll: boolean): void {
    const problem = `${url} (${cause})`;
    this.#firstFailure ??= problem;
    if (isAll) this.giveUp(`no frame loaded. The first URL tried was ${this.#firstFailure}.`);
    else if (this.#held) this.#held.push(`skipped the frame ${problem}.`);
    else this.job.warn(`skipped the frame ${problem}.`);
    this.error(url, cause);
  }

  error(url: string, cause: string): void {
    const { attempt, options } = this.job;
    attempt(() => options.onError?.(new Error(`Could not use ${url}: ${cause}`), url));
  }

  /** Progress ends too, so that a loading indicator does not stay for ever. */
  giveUp(problem: string): void {
    this.job.warn(problem);
    this.progress(1);
  }

  debug(message: string): void {
    const { options, name } = this.job;
    if (options.isDebug) console.info(`[cuelight] "${name}": ${message}`);
  }
}
