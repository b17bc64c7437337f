import { countWaiting, expectAllAtRest, expectPlaying, expectReveal, expectScrub } from "./checks.js";
import { frames } from "./frames.js";
import { PLAY_FRAMES, SCROLL_FRAMES, SCROLL_STEP, SETUP_FRAMES } from "./inputs.js";

const CHECKS = { reveal: expectReveal, scrub: expectScrub, load: expectPlaying };

/** Makes the browser report its counters at this very moment, and leaves a mark in a trace. */
const mark = (name) => console.timeStamp(name);

/** The steps of one run, as the page performs them. `setup` names an export of `library`. */
export function createDriver(library, { setup, behaviour, animates }) {
  async function setUp() {
    // In a task of the page's own: the browser does not book a debugger's call as script.
    await new Promise((resolve) => {
      setTimeout(() => {
        mark("start");
        library[setup]();
        resolve(frames(SETUP_FRAMES));
      });
    });
    mark("ready");
  }

  return {
    async prepare() {
      library.prepare?.(setup);
      await frames(SETUP_FRAMES);
    },

    setUp,

    async run() {
      await setUp();
      if (behaviour === "load") await frames(PLAY_FRAMES);
      else await frames(SCROLL_FRAMES, (frame) => void scrollTo(0, frame * SCROLL_STEP));
      mark("end");
    },

    /** Throws unless the cards did what was asked. */
    check: animates ? CHECKS[behaviour] : expectAllAtRest,

    countWaiting,

    /** Says whether the library has a teardown to time. */
    async tearDown() {
      if (!library.tearDown) return false;
      mark("kill");
      library.tearDown();
      await frames(SETUP_FRAMES);
      mark("killed");
      await expectAllAtRest();
      return true;
    },
  };
}
