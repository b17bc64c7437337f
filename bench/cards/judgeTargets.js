import { LARGE_SIZE, LIBRARIES, MAIN_SIZE, SCENARIOS, SIZES } from "./scenarios.js";

const SETUP_RATIOS = { reveal: 0.8, scrub: 0.5, separate: 0.5 };

/**
 * Cuelight's targets, each as `{ scenario, name, limit, value, against, verdict }`. One whose figures are missing
 * is "not measured". One that holds only while a peer is left out or broken is "unconfirmed".
 */
export function judgeTargets(cells) {
  return Object.entries(SETUP_RATIOS).flatMap(([scenario, setupRatio]) => {
    const cell = (library, size) =>
      cells.find((cell) => cell.scenario === scenario && cell.library === library && cell.size === size);
    const ours = (figure, size) => cell("cuelight", size)?.[figure];
    const growth = (figure) => ({ value: ours(figure, LARGE_SIZE) / ours(figure, MAIN_SIZE) });

    function toBestPeer(figure) {
      const peers = Object.keys(SCENARIOS[scenario].setups)
        .filter((library) => LIBRARIES[library].role === "peer")
        .map((library) => cell(library, MAIN_SIZE));
      const lacksPeer = peers.some((peer) => !peer || peer.status === "failed");
      const [best] = peers.filter((peer) => peer?.status === "ok").sort((a, b) => a[figure] - b[figure]);
      return (
        best && {
          value: ours(figure, MAIN_SIZE) / best[figure],
          against: LIBRARIES[best.library].label,
          lacksPeer,
        }
      );
    }

    const teardown = (size) => ({ value: ours("teardown", size) / cell("anime", size)?.teardown });
    const targets = [
      ["Set-up ÷ best peer", setupRatio, toBestPeer("setup")],
      ["Set-up plus scroll ÷ best peer", 0.9, toBestPeer("total")],
      [
        "Forced layouts, most at any size",
        3,
        { value: Math.max(...SIZES.map((size) => ours("forcedLayouts", size))) },
      ],
      ["Set-up, 10,000 ÷ 1,000 cards", 10, growth("setup")],
      ["Script a frame, 10,000 ÷ 1,000 cards", 1.5, growth("scriptPerFrame")],
      ["Heap a waiting card at 10,000, kB", 1, { value: ours("heapPerCard", LARGE_SIZE) / 1000 }],
      ["`killAll` ÷ anime.js's revert at 1,000", 1, teardown(MAIN_SIZE)],
      ["`killAll` ÷ anime.js's revert at 10,000", 1, teardown(LARGE_SIZE)],
    ];
    return targets.map(([name, limit, { value, against, lacksPeer } = {}]) => {
      if (!Number.isFinite(value)) return { scenario, name, limit, verdict: "not measured" };
      const verdict = value > limit ? "missed" : lacksPeer ? "unconfirmed" : "met";
      return { scenario, name, limit, value, against, verdict };
    });
  });
}
