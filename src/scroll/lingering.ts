import { lingering, requestPaint } from "../sdk/render/painter";

// Letting go of a card's last style costs a layout of its whole list. While a long page is being scrolled,
// cards that have finished therefore keep their resting values inline, and are let go together.

const QUIET_MS = 150;
const MOST = 120;

let timer: ReturnType<typeof setTimeout> | undefined;

export function stopLingering(): void {
  clearTimeout(timer);
  lingering.tracks = void lingering.tracks?.forEach(requestPaint);
}

/** Says that a long page has just been scrolled. */
export function keepLingering(): void {
  if ((lingering.tracks ??= new Set()).size > MOST) return stopLingering();
  clearTimeout(timer);
  timer = setTimeout(stopLingering, QUIET_MS);
}
