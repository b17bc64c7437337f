import type { PresetOptions } from "./types";

/** A mask with one paler band, whose middle is `at` percent of the way across. */
const band = (at: number): string =>
  `linear-gradient(110deg, #000 ${at - 25}%, rgba(0, 0, 0, 0.35) ${at}%, #000 ${at + 25}%)`;

/** Configs that repeat until they are killed. */
export const loops = {
  blink: () => ({ keyframes: [{ offset: 0.5, opacity: 0 }], duration: 1.2, ease: "sine.inOut" }),
  spin: ({ angle = 360 }) => ({ from: { rotation: `+=${-angle}` }, duration: 1.2, ease: "none" }),
  shimmer: () => ({
    from: { maskImage: band(-25) },
    to: { maskImage: band(125) },
    duration: 1.6,
    ease: "none",
  }),
} satisfies Record<string, (options: PresetOptions) => object>;
