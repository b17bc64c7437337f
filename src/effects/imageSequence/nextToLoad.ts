import type { Playhead } from "./Job";

/** How much wider a gap ahead of the playhead counts. Below 2, so that coarse still comes before fine. */
const AHEAD = 1.5;

/** The frame that fills the worst gap among those `asked` for, or -1 if there is no gap. */
export function nextToLoad(asked: boolean[], { index, direction }: Playhead): number {
  const { length } = asked;
  let best = -1;
  let bestScore = 0;
  for (let start = 0; start < length; start++) {
    if (asked[start]) continue;
    let end = start;
    while (end + 1 < length && !asked[end + 1]) end++;
    // An end of the sequence has a neighbour on one side only, and is where visitors come to rest.
    const pick = !start ? 0 : end === length - 1 ? end : (start + end) >> 1;
    const reach = 1 + Math.max(pick - start, end - pick);
    const way = (pick - index) * direction;
    const score = (reach * (way > 0 ? AHEAD : 1)) / (1 + Math.abs(way) / length / 4);
    if (score > bestScore) [best, bestScore] = [pick, score];
    start = end;
  }
  return best;
}
