import type { Ledger } from "./Ledger";
import { Track, WAITING } from "./Track";

/** These move an element and nothing around it, as a transform does. */
const OFFSET = /^(top|right|bottom|left|translate)$/;

/** Shows an element without the offsets that timelines give it, if any, until the returned function is called. */
export function liftOffsets(ledger: Ledger): () => void {
  const slots = ledger.holders.flatMap((holder) => {
    if (!(holder instanceof Track) || !holder.built) return [];
    const { lasting, reveals, entrance } = holder.playback.stage;
    // An entrance that waits as `display: none` would have no place to be reached at.
    return holder.slots.filter((slot) =>
      slot === "display" ? reveals && entrance && holder.phase === WAITING : !lasting && OFFSET.test(slot),
    );
  });
  return ledger.lift(slots);
}
