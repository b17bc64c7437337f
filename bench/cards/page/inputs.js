/** The animation every library is asked for: fade in while rising. Each eases out quadratically, or not at all under scrub. */
export const CARD = ".card";
export const RISE = 24;
export const DURATION = 0.5;

export const SETUP_FRAMES = 3;
export const SCROLL_FRAMES = 120;
export const SCROLL_STEP = 30;
/** Enough frames at 60 Hz for a page-load animation to end. */
export const PLAY_FRAMES = 40;
