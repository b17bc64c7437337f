/** Runs code that is not ours. What it throws is reported, and stops nothing else. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}

/** As `attempt`, and tells whether `run` came through. */
export const succeeds = (run: () => void): boolean => !!attempt(() => (run(), true));
