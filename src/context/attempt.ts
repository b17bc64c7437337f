/** Runs code that is not ours. What it throws is reported, and stops nothing else. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}
