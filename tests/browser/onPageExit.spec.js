import { expectOpacity } from "../support/probes.js";
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const PAGE = `<a id="go" href="/next" rel="noreferrer"><b>Next</b></a>${square("a")}${square("b")}`;

/** Serves `/next`, and gives the requests for it. With 204 the browser stays on the page. */
function serveNext(serve, status = 200) {
  const requests = [];
  serve("/next", (request, response) => {
    requests.push(request.headers);
    response.writeHead(status, { "content-type": "text/html" }).end();
  });
  return requests;
}

const fadeOut = ([duration, options]) =>
  void Motion("t", "#a", { to: { opacity: 0 }, duration }).onPageExit(options);

test("the link waits for every exit, and is followed once on its own terms", async ({
  open,
  page,
  serve,
}) => {
  const requests = serveNext(serve);
  await open(PAGE);
  await page.evaluate(() => {
    const note = (text) => () => (sessionStorage.log = (sessionStorage.log ?? "") + text);
    $("#go").addEventListener("click", note("click "));
    Motion("a", "#a", { to: { opacity: 0 }, duration: 0.05, onComplete: note("short ") }).onPageExit();
    Motion("b", "#b", { to: { opacity: 0 }, duration: 0.4, onComplete: note("long") }).onPageExit();
  });
  await page.click("#go b");
  await page.waitForURL("**/next");
  expect(await page.evaluate(() => sessionStorage.log)).toBe("click short long");
  expect(requests.map(({ referer }) => referer)).toEqual([undefined]);
  await page.goBack();
  await expectOpacity(page, ".box", 1);
});

test("it takes ordinary clicks on ordinary links only", async ({ open, page }) => {
  await open(`<nav></nav><footer></footer>${square("a")}`);
  const taken = await page.evaluate(() => {
    const timeline = Motion("t", "#a", { to: { opacity: 0 }, duration: 1000 });
    timeline.onPageExit({ include: ["header", "nav"], exclude: ".plain" }).progress();
    // Last in line, it keeps the browser from acting on what the trigger has left alone.
    addEventListener("click", (event) => event.preventDefault());
    const click = (attributes, init, parent = "nav") => {
      $(parent).innerHTML = `<a ${attributes}>link</a>`;
      $(`${parent} a`).dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, ...init }));
      return timeline.isActive() ? [attributes, init] : [];
    };
    return [
      ...["ctrlKey", "metaKey", "shiftKey", "altKey", "button"].map((key) =>
        click('href="/x"', { [key]: 1 }),
      ),
      ...["download", 'target="_blank"', 'class="plain"', 'onclick="return false"'].map((extra) =>
        click(`href="/x" ${extra}`),
      ),
      ...["#", "#part", `${location.href}#part`, "mailto:a@example.com"].map((url) => click(`href="${url}"`)),
      click('name="anchor"'),
      click('href="/x"', {}, "footer"),
      click('href="/x#part" target="_SELF"', {}),
    ].flat();
  });
  expect(taken).toEqual(['href="/x#part" target="_SELF"', {}]);
});

test("the link is followed when the exit is killed, or never ends", async ({ open, page, serve }) => {
  const requests = serveNext(serve, 204);
  await open(PAGE);
  await page.evaluate(fadeOut, [1000]);
  await page.evaluate(() => [$("#go").click(), Motion.killAll()]);
  await expect.poll(() => requests.length).toBe(1);
  await page.evaluate(fadeOut, [1000]);
  await page.evaluate(() => $("#go").click());
  await expect.poll(() => requests.length, { timeout: 10_000, intervals: [100] }).toBe(2);
});

test("the page shows again from the back-forward cache, or if it never left", async ({
  open,
  page,
  serve,
}) => {
  serveNext(serve, 204);
  await open(PAGE);
  await page.evaluate(fadeOut, [0.05]);
  await page.evaluate(() => $("#go").click());
  await expectOpacity(page, "#a", 0);
  const restored = await page.evaluate(async () => {
    await frames();
    dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true }));
    await Promise.resolve();
    return css("#a", "opacity");
  });
  expect(restored).toBe("1");
  await page.evaluate(() => $("#go").click());
  await expectOpacity(page, "#a", 0);
  const opacity = () => page.evaluate(() => css("#a", "opacity"));
  await expect.poll(opacity, { timeout: 10_000, intervals: [100] }).toBe("1");
});

test("under reduced motion links are left alone", async ({ open, page, serve }) => {
  serveNext(serve, 204);
  await open(PAGE, { reducedMotion: true });
  await page.evaluate(fadeOut, [0.05]);
  const click = () => $("#go").dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
  expect(await page.evaluate(click)).toBe(true);
});

test("a link keeps its own target over the page's", async ({ open, page, serve }) => {
  serveNext(serve);
  await open(`<a href="/next" target="_self">Next</a>${square("a")}`, { head: '<base target="_blank">' });
  await page.evaluate(fadeOut, [0.05]);
  await page.click("a");
  await expect(page).toHaveURL(/next$/);
});
