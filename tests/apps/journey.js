import { census } from "./census.js";
import {
  addProbes,
  expectEclipse,
  expectNothingHidden,
  expectRoute,
  expectScroll,
  jumpTo,
  PIN,
} from "./site.js";
import { expect, test } from "./test.js";

const MID_PIN = PIN.start + 1100;

// Each departure leaves the first route, and gives the span of positions that Back may return to.
const leaveFrom = (y) => async (page) => {
  await jumpTo(page, y);
  await expectEclipse(page);
  await page.evaluate(() => site.follow("Planets"));
  return [y, y];
};

async function leaveMidEntrance(page) {
  await jumpTo(page, 0);
  await page.evaluate(async () => {
    const [heading] = site.shown("h1");
    Motion("hero").restart();
    await site.until(() => getComputedStyle(heading).opacity % 1);
    site.follow("Planets");
  });
  return [0, 0];
}

async function leaveMidGlide(page) {
  await jumpTo(page, PIN.start);
  return page.evaluate(async () => {
    const from = scrollY;
    // The browser ignores a made-up wheel event, so only smooth scroll can move the page.
    document.body.dispatchEvent(new WheelEvent("wheel", { deltaY: 1000, bubbles: true, cancelable: true }));
    await site.until(() => scrollY > from);
    const clickedAt = scrollY;
    site.follow("Planets");
    return [clickedAt, from + 1000];
  });
}

const DEPARTURES = {
  "in mid-entrance": leaveMidEntrance,
  "before the pin": leaveFrom(PIN.start / 2),
  "in mid-pin": leaveFrom(MID_PIN),
  "in mid-glide": leaveMidGlide,
  "after the pin": leaveFrom(PIN.end + 700),
};

async function readToTheEnd(page) {
  await jumpTo(page, 1e5);
  await expectNothingHidden(page);
}

/** A patient visitor lets entrances finish; a hasty one goes Back, and on again, in the middle of them. */
async function roundTrip(page, leave, { patient, onPlanets }) {
  const span = await leave(page);
  await expectRoute(page, "Planets");
  await expectScroll(page, 0);
  await onPlanets?.();
  if (patient) await readToTheEnd(page);

  await page.evaluate(() => history.back());
  await expectRoute(page, "Tonight");
  await expectScroll(page, ...span);
  await expectEclipse(page);
  if (!patient) return;
  await expectNothingHidden(page);
  await expectScroll(page, ...span);
}

/** The first visit ends before its list has arrived. The answer that comes late must start nothing. */
async function outrunTheList(page, path) {
  let answer;
  const held = new Promise((resolve) => (answer = resolve));
  await page.route("**/stars.json", (route) => held.then(() => route.continue()));
  await page.goto(path);
  await expect(page.locator("html")).toContainClass("lenis");
  await expect(page.locator("cuelight-spacer")).toBeAttached();
  await page.getByRole("link", { name: "Planets" }).click();
  // Left on the link, the pointer would have Astro add a prefetch <link> during some later visit.
  await page.mouse.move(500, 400);
  await expectRoute(page, "Planets");

  const answered = page.waitForEvent("requestfinished", (request) => request.url().endsWith("/stars.json"));
  answer();
  await answered;
  await page.unrouteAll({ behavior: "wait" });
  await expectScroll(page, 0);
  await expectRoute(page, "Planets");
  await page.evaluate(() => history.back());
  await expectRoute(page, "Tonight");
}

/** Not for Vue Router, which saves its position too late for a reload, and then restores an older one. */
export async function reloadInMidPin(page) {
  await jumpTo(page, MID_PIN);
  await page.reload();
  await expectRoute(page, "Tonight");
  await expectScroll(page, MID_PIN);
  await expectEclipse(page);
}

/**
 * Goes from the first route to the second and Back, once from each departure a lap.
 * `onPlanets` adds a framework's own checks to every visit of the second route.
 */
export async function journey(page, path, { laps = 4, onPlanets } = {}) {
  let loads = 0;
  page.on("domcontentloaded", () => loads++);
  await page.addInitScript(addProbes);
  await test.step("leaving before the list arrives", () => outrunTheList(page, path));

  let afterFirstLap;
  for (let lap = 1; lap <= laps; lap++) {
    const patient = lap === laps;
    // Scroll anchoring both causes faults and covers them up, and not every browser has it.
    await page.evaluate((isOn) => site.anchorScroll(isOn), lap !== 2);
    for (const [moment, leave] of Object.entries(DEPARTURES)) {
      await test.step(`lap ${lap}, leaving ${moment}`, () => roundTrip(page, leave, { patient, onPlanets }));
    }
    if (lap === 1 || patient) await readToTheEnd(page);
    afterFirstLap ??= await census(page);
  }
  await expect.poll(() => census(page), { message: "counts, against the first lap" }).toEqual(afterFirstLap);
  expect(loads, "page loads, which would hide a leak").toBe(1);
}
