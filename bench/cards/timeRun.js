import { SCROLL_FRAMES } from "./page/inputs.js";
import { MAIN_SIZE } from "./scenarios.js";
import { withCardsPage } from "./withCardsPage.js";

/** One timed run of a job: times in ms of main-thread CPU, heap in bytes. Throws if the cards did not animate. */
export function timeRun(browser, job, limit) {
  return withCardsPage(browser, job, limit, async ({ step, between, heapSize }) => {
    const heapBefore = await heapSize();
    await step("run");
    await step("check");
    const sample = {
      setup: (await between("start", "ready")).cpu,
      total: (await between("start", "end")).cpu,
    };
    if (job.behaviour !== "load") {
      sample.scriptPerFrame = (await between("ready", "end")).script / SCROLL_FRAMES;
    }
    // A smaller page has too few cards left waiting to divide by.
    if (job.behaviour !== "load" && job.size >= MAIN_SIZE) {
      sample.heapPerCard = ((await heapSize()) - heapBefore) / (await step("countWaiting"));
    }
    if (await step("tearDown")) sample.teardown = (await between("kill", "killed")).cpu;
    return sample;
  });
}
