import type { Playback } from "./Playback";

/** Shows playbacks by other means than a paint a frame, for as long as it can. */
export interface Renderer {
  /** Called after every control. `following`: the playhead was set by its scroll range. */
  update(playback: Playback, following?: boolean): void;
  /** Where the renderer's own clock has taken a playback that it is playing. */
  timeOf(playback: Playback): number | undefined;
}

/** By the value of the `renderer` key. The main thread needs none. */
export const renderers: Record<string, Renderer | undefined> = {};
