import { bundle } from "../lib/bundle.js";
import { withPage } from "../lib/withPage.js";

export const VIEWPORT = { width: 1280, height: 720 };

const STYLES = `
  body { margin: 0; font: 16px/1.4 sans-serif; background: #f3f4f6 }
  main { display: grid; grid-template-columns: repeat(4, 1fr); gap: 16px; padding: 16px }
  .card { box-sizing: border-box; height: 200px; padding: 16px; border-radius: 8px; background: #fff }`;

function pageOf(size) {
  const cards = Array.from(
    { length: size },
    (_, index) => `<article class="card"><h2>Card ${index + 1}</h2><p>A line of text.</p></article>`,
  );
  return `<!doctype html><style>${STYLES}</style><main>${cards.join("")}</main>`;
}

/** Opens a fresh page of cards with the job's library loaded but not yet called, and hands it to `use`. */
export async function withCardsPage(browser, job, limit, use) {
  const script = await bundle(`
    import * as library from "./cards/libraries/${job.module}.js";
    import { createDriver } from "./cards/page/createDriver.js";
    globalThis.createDriver = (job) => createDriver(library, job);`);

  return withPage(browser, { viewport: VIEWPORT, limit }, async (tab) => {
    const step = (name) => tab.page.evaluate((name) => globalThis.driver[name](), name);
    await tab.page.setContent(pageOf(job.size));
    await tab.page.addScriptTag({ content: `${script}\n//# sourceURL=bundle.js` });
    await tab.page.evaluate((job) => void (globalThis.driver = globalThis.createDriver(job)), job);
    await step("prepare");
    return use({ ...tab, step, script });
  });
}
