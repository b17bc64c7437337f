// @vitest-environment node
import { expect, test } from "vitest";
import { internalNames } from "../../../scripts/build/internalNames.js";

test("the build shortens the engine's own names, and none that anything else uses", () => {
  const names = internalNames();
  expect(names).toEqual(expect.arrayContaining(["playbacks", "startsInvisible", "ledger"]));
  const usedOutside = {
    "the public types": ["duration", "player", "watchesItself"],
    "the platform": ["handleEvent", "downlink", "href"],
    GSAP: ["getCache", "startAt", "uncache"],
    "import()": ["playSequence"],
    "frames.json": ["version", "totalFrames"],
  };
  for (const [user, theirs] of Object.entries(usedOutside)) {
    expect(
      theirs.filter((name) => names.includes(name)),
      user,
    ).toEqual([]);
  }
}, 60_000);
