import { succeeds } from "../../context/attempt";
import type { Scope } from "../../context/Scope";
import { isElement } from "../config/targets";
import type { Cue } from "../defineTrigger";
import type { Plan } from "../Plan";
import type { Playback } from "../playback/Playback";
import { Player } from "../playback/Player";
import type { Stage } from "../playback/Stage";
import { cast } from "./cast";
import type { Binding } from "./resolvePlan";
import type { Tools } from "./toolsFor";
import { waitFor } from "./waitFor";

interface Attachment {
  tools: Tools;
  scope: Scope;
  stage: Stage;
  playbacks: Playback[];
  /** The watched element of each playback, if the playbacks were made for this trigger's elements. */
  owners?: object[];
  /** The trigger's players are to move nothing. */
  idle?: boolean;
}

/** Gives a trigger its cues: one, or under `each` one for every watched element. */
export function attachTrigger(
  plan: Plan,
  binding: Binding,
  { tools, scope, stage, playbacks, owners, idle }: Attachment,
): void {
  const { trigger, options, watched, each } = binding;
  const { ranges } = plan;

  const attach = (elements: object[], driven: Playback[]): void => {
    const members = driven[0]?.members ?? [];
    const cue: Cue = {
      name: tools.name,
      select: tools.select,
      warn: tools.warn,
      elements: elements.filter(isElement),
      each,
      player: new Player(idle ? [] : driven),
      scope,
      watchesItself: !members[1] && !driven[1] && members[0]?.target === elements[0],
      entrance: stage.entrance,
      reducedMotion: stage.still,
      // Sleeping targets are mounted in any order, and have one range each.
      showRange: (range) => void (ranges[stage.crowded ? members[0]!.index : ranges.length] = range),
    };
    const attached = succeeds(() => {
      const undo = trigger.attach(cue, options);
      if (undo) scope.add(undo);
    });
    // Nothing is left that would reveal it.
    if (!attached && stage.entrance) cue.player.finish();
  };

  waitFor(options.waitFor, scope, () => {
    if (!each) return attach(watched, playbacks);
    if (owners) return owners.forEach((owner, index) => attach([owner], [playbacks[index]!]));
    const byMember = new Map(playbacks.map((playback) => [playback.members[0]!, playback]));
    for (const [element, members] of cast([...byMember.keys()], watched)) {
      attach(
        [element],
        members.map((member) => byMember.get(member)!),
      );
    }
  });
}
