import type { EffectContext, EffectInstance } from "../../sdk/defineEffect";
import { watchPrint } from "../../sdk/watchPrint";
import { TextClaim } from "./TextClaim";
import type { TextRun } from "./TextRun";

/** How one text is written over time. */
export interface Script {
  duration: number;
  /** Shows a progress; without one, the text as it should be read. */
  draw(progress?: number): void;
}

/** Runs an effect that writes text. `compose` is asked again whenever the app changes the text. */
export function writeText(
  context: EffectContext,
  compose: (runs: TextRun[]) => Script | undefined,
): EffectInstance {
  const { element, scope } = context;
  let script: Script | undefined;
  let shown = 0;
  let printing = false;
  const draw = (): void => script?.draw(printing ? undefined : shown);
  const instance: EffectInstance = {
    render(progress) {
      // A timeline that stands still must not take the text back from one that has moved since.
      if (progress === shown) return;
      shown = progress;
      claim.lead();
      draw();
    },
  };
  const claim = new TextClaim(context, {
    plan(runs) {
      script = undefined;
      script = compose(runs.filter((run) => (run.writer ?? element) === element));
      // Now, so that `split` knows which runs are taken.
      draw();
      for (const run of runs) if (run.written) run.writer ??= element;
      if (instance.duration === script?.duration) return;
      instance.duration = script?.duration;
      context.update();
    },
    dress: draw,
  });
  claim.redo();
  watchPrint(scope, (now) => {
    printing = now;
    claim.redo();
  });
  return instance;
}
