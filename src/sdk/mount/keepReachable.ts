import { Roster } from "../../context/Roster";
import type { Scope } from "../../context/Scope";
import { flush, repaint } from "../batch";
import { plans } from "../Plan";
import type { Playback } from "../playback/Playback";
import { Player } from "../playback/Player";
import { paper } from "../playback/Stage";
import { squatters } from "../render/Ledger";
import { watchPrint } from "../watchPrint";

/** The playbacks of every timeline that plays as the page is read. */
export const revealing = new Roster<Playback[]>((scope) => {
  scope.add(() => (paper.printing = false));
  watchPrint(scope, (printing) => {
    paper.printing = printing;
    for (const playback of [...revealing].flat()) playback.show();
    if (printing) wakeNow(plans.list().map((plan) => plan.asleep));
    // No frame passes between the event and the print layout.
    repaint();
  });
  scope.listen(document, "focusin", revealFocused, true);
  // A move of focus within one shadow root is not told outside it.
  scope.listen(document, "keyup", (event) => event.key === "Tab" && revealFocused(event), true);
});

/** Mounts what sleeps, in time for the caller to act on it. */
export function wakeNow(sleepers: ({ wake(): void } | undefined)[]): void {
  for (const sleeper of sleepers) sleeper?.wake();
  if (sleepers.some(Boolean)) flush();
}

function revealFocused(event: Event): void {
  const path = event.composedPath() as Element[];
  wakeNow(path.map((node) => squatters.get(node)));
  const byKeyboard = path[0]!.matches(":focus-visible");
  const waiting = [...revealing].flat().filter(({ stage, running, members }) => {
    if (running || !stage.entrance || (stage.scrubbed && !byKeyboard)) return false;
    return members.some(({ target }) => path.includes(target as Element));
  });
  new Player(waiting).finish();
}

/** Shows content that is waiting for its reveal to those who do not scroll to it: paper and the keyboard. */
export function keepReachable(playbacks: Playback[], scope: Scope): void {
  revealing.join(playbacks, scope);
}
