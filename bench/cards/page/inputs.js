/** The animation every library is asked for: fade in while rising. Each eases out quadratically, or not at all under scrub. */
export const CARD = ".card";
export const RISE = 24;
export const DURATION = 0.5;
/** Longer than any run, so that a library which drops frames still has to draw as many as the others. */
export const LOAD_DURATION = 60;

export const SETUP_FRAMES = 3;
export const SCROLL_FRAMES = 120;
export const SCROLL_STEP = 30;
export const PLAY_FRAMES = 30;
