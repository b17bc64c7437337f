import type { Stagger } from "../config/types";
import type { Renderer } from "./Renderer";
import type { Score } from "./score";

/** What all playbacks of one mounted timeline share. */
export interface Stage {
  /** Motion is reduced: playing and reversing jump to the end. */
  still: boolean;
  /** It plays as the page is read, without the visitor asking for it. */
  reveals: boolean;
  /** Scroll or pointer position sets its progress. */
  scrubbed: boolean;
  /** Until it ends, content is hidden or out of place. */
  entrance: boolean;
  /** It has a playback for each watched element. */
  split?: boolean;
  /** Its targets are among very many that wait for the scroll. */
  crowded?: boolean;
  /** At its start it leaves the page at rest, rather than showing its start values. */
  resting?: boolean;
  /** Its values are the new resting values (`Motion.set`). */
  lasting?: boolean;
  renderer?: Renderer;
  /** The rank that its playbacks begin with. */
  rank: number;
  speed: number;
  /** Seconds from being played to starting. */
  delay: number;
  /** Spaces the playbacks that start together. */
  stagger?: Stagger;
  scoreFor(cycles: number[]): Score;
  onChange: () => void;
}

/** Whether the page is being printed. */
export const paper = { printing: false };
