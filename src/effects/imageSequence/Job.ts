import type { EffectContext } from "../../sdk/defineEffect";
import type { Turn } from "../takeTurns";
import type { Tools } from "./imageSequence";
import type { CheckedSequenceOptions } from "./options";

/** One sequence on one canvas, as the player gets it. */
export interface Job extends EffectContext, Tools {
  canvas: HTMLCanvasElement;
  options: CheckedSequenceOptions;
  turn: Turn;
}

/** Where a sequence stands among its frames. */
export interface Playhead {
  index: number;
  /** 1 or -1: the way it last moved. */
  direction: number;
}
