import type { Player } from "../sdk/playback/Player";

/** Reverses what has been played, and plays anything else. */
export function turnRound(player: Player): void {
  player[!player.reversed() && (player.isActive() || player.progress()) ? "reverse" : "play"]();
}
