import { attempt } from "../../context/attempt";
import { isElement } from "../config/targets";
import type { Cue, TriggerRole } from "../defineTrigger";
import type { PlannedTrigger } from "../Plan";
import type { Playback } from "../playback/Playback";
import { Player } from "../playback/Player";
import { cast } from "./cast";
import { waitFor } from "./waitFor";

/** A trigger as it applies now. */
export interface Binding extends PlannedTrigger {
  watched: object[];
  each: boolean;
  role: TriggerRole;
}

/** Which playbacks each watched element drives. */
function pair({ watched }: Binding, playbacks: Playback[]): [object[], Playback[]][] {
  const owners = new Map(playbacks.map((playback) => [playback.members[0]!, playback]));
  return [...cast([...owners.keys()], watched)].map(([element, members]) => [
    [element],
    members.map((member) => owners.get(member)!),
  ]);
}

/**
 * Gives a trigger its cues. `byWatched` has the playbacks that were made for this trigger's elements.
 * An `idle` trigger gets players that move nothing.
 */
export function attachTrigger(
  binding: Binding,
  shared: Omit<Cue, "elements" | "each" | "player" | "watchesItself">,
  playbacks: Playback[],
  byWatched: Map<object, Playback> | undefined,
  idle: boolean | undefined,
): void {
  const { trigger, options, watched, each } = binding;
  waitFor(options.waitFor, shared.scope, () => {
    const pairs: [object[], Playback[]][] = !each
      ? [[watched, playbacks]]
      : byWatched
        ? [...byWatched].map(([element, playback]) => [[element], [playback]])
        : pair(binding, playbacks);
    for (const [elements, driven] of pairs) {
      const [first, second] = driven[0]?.members ?? [];
      const watchesItself = !second && !driven[1] && first?.target === elements[0];
      const player = new Player(idle ? [] : driven);
      const attached = attempt(() => {
        const undo = trigger.attach(
          { ...shared, elements: elements.filter(isElement), each, player, watchesItself },
          options,
        );
        if (undo) shared.scope.add(undo);
        return true;
      });
      // Nothing is left that would reveal it.
      if (!attached && shared.entrance) player.finish();
    }
  });
}
