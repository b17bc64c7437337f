import { attempt } from "../../context/attempt";
import { watchMedia } from "../../sdk/config/media";
import { defineEffect } from "../../sdk/defineEffect";
import { holdStyles } from "../../sdk/render/Ledger";
import { findMedia } from "../findMedia";
import { takeTurns } from "../takeTurns";
import { checkSequence, isManifest, MOST_FRAMES } from "./checkSequence";
import type { CheckedSequenceOptions, ImageSequenceOptions } from "./options";

/** What the player needs of the core. It is handed over, so that the player's chunk imports nothing. */
const tools = { attempt, holdStyles, isManifest, watchMedia, MOST_FRAMES };

export type Tools = typeof tools;

/** Kept, so that a timeline that is mounted anew has its player back before the next paint. */
let player: typeof import("./playSequence") | undefined;

/** Progress picks the frame that a canvas shows. */
export const imageSequence = /* @__PURE__ */ defineEffect<
  "imageSequence",
  ImageSequenceOptions,
  CheckedSequenceOptions
>({
  name: "imageSequence",
  check: checkSequence,
  expand: () => ({ ease: "none" }),
  mount(context, options) {
    const { scope, warn } = context;
    const canvas = findMedia(context, options.canvas, "canvas");
    if (!canvas) return;
    let update: (() => void) | undefined;
    const turn = takeTurns(canvas, scope, () => update?.());
    const play = async (): Promise<void> => {
      // Either way the flush is over, so the first frame asked for is the current one.
      player = await (player ?? import("./playSequence"));
      if (!scope.disposed) update = player.playSequence({ ...context, ...tools, canvas, options, turn });
    };
    play().catch((error) => warn(`the image sequence did not start: ${error}`));
    return { render: turn.move };
  },
});
