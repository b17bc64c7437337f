import { attempt } from "../../context/attempt";
import type { Scope } from "../../context/Scope";
import { startFrames, stopFrames } from "../clock";
import type { TriggerOptions } from "../defineTrigger";

/** Calls `proceed` once the condition holds. One that fails counts as met, or content would wait for ever. */
export function waitFor(condition: TriggerOptions["waitFor"], scope: Scope, proceed: () => void): void {
  const go = (): void => {
    if (!scope.disposed) proceed();
  };
  if (typeof condition === "function") {
    const poll = (): void => {
      if (attempt(() => !condition())) return startFrames(poll);
      stopFrames(poll);
      go();
    };
    scope.add(() => stopFrames(poll));
    poll();
  } else if (condition) {
    condition.then(go, (error: unknown) => {
      go();
      throw error;
    });
  } else go();
}
