import type { Owner } from "../context/owner";
import type { Scope } from "../context/Scope";
import { NameRegistry } from "../registry/NameRegistry";
import type { CleanConfig } from "./config/types";
import type { AnyTrigger, ScrollRange, TriggerOptions } from "./defineTrigger";
import type { Playback } from "./playback/Playback";
import type { ScoreItem } from "./playback/score";
import type { TimelineControls } from "./TimelineControls";

export interface PlannedStep extends Omit<ScoreItem, "step"> {
  /** Labels and calls have none. */
  config?: CleanConfig;
  defaults?: CleanConfig;
  /** As the user wrote it, to look it up again once the document has been parsed. */
  target?: unknown;
  targets: object[];
}

export interface PlannedTrigger {
  trigger: AnyTrigger;
  options: TriggerOptions;
}

/** What the user asked of one timeline, and what is on the page for it now. */
export interface Plan {
  name: string;
  timeline: TimelineControls;
  scope: Scope;
  owner?: Owner;
  steps: PlannedStep[];
  triggers: PlannedTrigger[];
  /** Made with one target and config, so its `delay` comes before the timeline rather than in it. */
  single: boolean;
  speed: number;
  /** False once `kill(false)` has been called. */
  restore: boolean;
  /** Has steps that its playbacks do not know yet. */
  grew?: boolean;
  /** Places its playbacks among those of other timelines, until they act. 0 before the first flush. */
  rank: number;
  /** The scope of the current mount. */
  mounted?: Scope;
  /** Stands for the targets that are far from the screen, and have no playback yet. */
  asleep?: { wake(): void; dispose(): void };
  playbacks: Playback[];
  /** The last playbacks it had, or took over, for the next mount to resume. */
  previous: Playback[];
  ranges: ScrollRange[];
  /** Called after a playhead has moved, and when the timeline goes. */
  onChange: () => void;
}

export const plans = new NameRegistry<Plan>();

/** Told the name of a timeline that has moved, arrived or gone. */
export const progressListeners = new Set<(name: string) => void>();

export const rootOf = ({ owner }: { owner?: Owner }): ParentNode | null => (owner ? owner.root : document);

export const targetsOf = (plan: Plan): object[] =>
  plan.steps[1] ? [...new Set(plan.steps.flatMap((step) => step.targets))] : (plan.steps[0]?.targets ?? []);
