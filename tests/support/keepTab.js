/**
 * One tab for many tests. A new window, or Playwright's own reset of one, takes longer than most tests do.
 * `lend` gives it to a test and then takes back what tests change. After a failure the worker starts anew.
 */
export function keepTab(page) {
  const initScripts = [];
  const addInitScript = page.addInitScript.bind(page);
  page.addInitScript = async (...args) => void initScripts.push(await addInitScript(...args));

  return async function lend(viewport, use) {
    if (JSON.stringify(page.viewportSize()) !== JSON.stringify(viewport))
      await page.setViewportSize(viewport);
    await use(page);
    for (const script of initScripts.splice(0)) await script.dispose();
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await page.goto("about:blank");
    // As far from any content as the pointer can go.
    const { width, height } = page.viewportSize();
    await page.mouse.move(width - 1, height - 1);
  };
}
