import { recordTrace, summariseTrace } from "../lib/trace.js";
import { withCardsPage } from "./withCardsPage.js";

/** Counts the layouts and style passes that set-up forces. A run of its own, because tracing costs time. */
export function countForced(browser, job, limit) {
  return withCardsPage(browser, job, limit, async ({ page, step }) => {
    const trace = await recordTrace(browser, page, () => step("setUp"));
    const { forced } = summariseTrace(trace, "start", "ready");
    return { forcedLayouts: forced.layout, forcedStyles: forced.style };
  });
}
