import { countWaiting, expectAllAtRest, expectReveal, expectScrub, isMidway } from "./checks.js";
import { frames } from "./frames.js";
import { CARD, PLAY_FRAMES, SCROLL_FRAMES, SCROLL_STEP, SETUP_FRAMES } from "./inputs.js";

/** Makes the browser report its counters at this very moment, and leaves a mark in a trace. */
const mark = (name) => console.timeStamp(name);

/** The steps of one run, as the page performs them. `setup` names an export of `library`. */
export function createDriver(library, { setup, behaviour, animates }) {
  const firstCard = document.querySelector(CARD);
  let framesMidway = 0;

  // Nothing is left to see of a page-load animation afterwards, so one card is watched as it plays.
  function watch() {
    if (isMidway(firstCard)) framesMidway += 1;
  }

  async function setUp(onFrame) {
    // In a task of the page's own: the browser does not book a debugger's call as script.
    await new Promise((resolve) => {
      setTimeout(() => {
        mark("start");
        library[setup]();
        resolve(frames(SETUP_FRAMES, onFrame));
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
      if (behaviour === "load") {
        await setUp(watch);
        await frames(PLAY_FRAMES, watch);
      } else {
        await setUp();
        await frames(SCROLL_FRAMES, (frame) => void scrollTo(0, frame * SCROLL_STEP));
      }
      mark("end");
    },

    /** Throws unless the cards did what was asked. */
    async check() {
      if (!animates) return expectAllAtRest();
      if (behaviour === "reveal") return expectReveal();
      if (behaviour === "scrub") return expectScrub();
      if (framesMidway === 0) throw new Error("no frame showed the cards midway");
      return expectAllAtRest();
    },

    countWaiting,

    countFramesMidway: () => framesMidway,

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
