import type { Track } from "./Track";

// Letting go of a card's last style costs a layout of its whole list. While a long page is being scrolled,
// cards that have finished therefore keep their resting values inline, and are let go together.

const QUIET_MS = 150;
const MOST = 120;

const lingering = new Set<Track>();
let busyUntil = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Says that a long page has just been scrolled. */
export function keepBusy(): void {
  busyUntil = performance.now() + QUIET_MS;
}

/** Tells whether a finished track is to stay for now. If so, `reconsider` is called for it later. */
export function linger(track: Track, reconsider: (track: Track) => void): boolean {
  const isBusy = (): boolean => performance.now() < busyUntil && lingering.size < MOST;
  const check = (): void => {
    if (isBusy()) timer = setTimeout(check, QUIET_MS);
    else {
      busyUntil = 0;
      timer = undefined;
      const tracks = [...lingering];
      lingering.clear();
      tracks.forEach(reconsider);
    }
  };
  if (!isBusy()) return false;
  lingering.add(track);
  timer ??= setTimeout(check, QUIET_MS);
  return true;
}

export function stopLingering(track: Track): void {
  if (!lingering.delete(track) || lingering.size) return;
  clearTimeout(timer);
  timer = undefined;
}
