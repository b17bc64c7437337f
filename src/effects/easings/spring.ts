import { number, shape } from "../../sdk/config/check";
import type { EaseFunction } from "../../sdk/config/types";

export interface SpringOptions {
  /** How hard it pulls; more is quicker. Default: 180. */
  stiffness?: number;
  /** How much it is braked; less bounces more. Default: 14. */
  damping?: number;
  /** More is slower, and swings further. Default: 1. */
  mass?: number;
}

/** The ease of a spring, with the seconds that the spring takes to settle. */
export type Spring = EaseFunction & { readonly duration: number };

/** The share of the way that may be left when a spring counts as settled. */
const SETTLED = 0.001;

/** The share of the way that is left, `turn` radians of the undamped swing after release. */
function remaining(turn: number, dampingRatio: number): number {
  const root = Math.sqrt(Math.abs(dampingRatio ** 2 - 1)) || 1e-6;
  if (dampingRatio <= 1) {
    const swing = Math.cos(root * turn) + (dampingRatio / root) * Math.sin(root * turn);
    return Math.exp(-dampingRatio * turn) * swing;
  }
  const rate = dampingRatio + root;
  return (rate * Math.exp(-turn / rate) - Math.exp(-turn * rate) / rate) / (2 * root);
}

/** An ease that moves as a weight on a spring does, from release until it has settled. */
export function spring(options: SpringOptions = {}): Spring {
  const amount = number(0.001, 1e6);
  const checked = shape<SpringOptions>({ stiffness: amount, damping: amount, mass: amount });
  const { stiffness = 180, damping = 14, mass = 1 } = checked(options, "spring");
  const left = (turn: number): number => remaining(turn, damping / (2 * Math.sqrt(stiffness * mass)));
  // Passing through the end is not settling, so a quarter of a swing later counts too.
  let end = 1;
  while (Math.hypot(left(end), left(end + Math.PI / 2)) > SETTLED) end *= 1.02;
  const ease: EaseFunction = (progress) => (progress ? 1 - left(progress * end) + progress * left(end) : 0);
  return Object.assign(ease, { duration: end / Math.sqrt(stiffness / mass) });
}
