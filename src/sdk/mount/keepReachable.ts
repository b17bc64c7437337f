import type { Scope } from "../../context/Scope";
import { repaint } from "../batch";
import type { Playback } from "../playback/Playback";
import { Player } from "../playback/Player";
import type { Stage } from "../playback/Stage";
import { watchPrint } from "../watchPrint";

/** Shows content that is waiting for its reveal to those who do not scroll to it: paper and the keyboard. */
export function keepReachable(stage: Stage, playbacks: Playback[], scope: Scope): void {
  watchPrint(scope, (printing) => {
    stage.printing = printing;
    for (const playback of playbacks) playback.show();
    // No frame passes between the event and the print layout.
    repaint();
  });
  if (!stage.entrance) return;
  scope.listen(
    document,
    "focusin",
    (event) => {
      const path = event.composedPath() as Element[];
      if (stage.scrubbed && !path[0]!.matches(":focus-visible")) return;
      const waiting = playbacks.filter(
        ({ running, members }) => !running && members.some(({ target }) => path.includes(target as Element)),
      );
      new Player(waiting).finish();
    },
    true,
  );
}
