import { eventually, expectOpacity } from "../support/probes.js";
import { square } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const AREA = square("a", "margin:100px;width:200px");
const expectProgress = (page, value) => eventually(page, () => +Motion("t").progress().toFixed(2), value);

function follow(page, options, config = { to: { x: 40 } }) {
  const setUp = ([settings, values]) => void Motion("t", "#a", values).onMouseMove(settings);
  return page.evaluate(setUp, [options, config]);
}

test("the pointer's place on the resting box sets the progress", async ({ open, page }) => {
  await open(AREA);
  for (const [options, [x, y], over, away] of [
    [{ smooth: 0.05 }, [250, 150], 0.75, 0.5],
    [{ smooth: true, leaveProgress: "20%" }, [250, 150], 0.75, 0.2],
    [{ smooth: false, axis: "Y", leaveProgress: 1 }, [250, 120], 0.2, 1],
    [{ smooth: 0, type: "distance" }, [225, 150], 0.75, 0],
  ]) {
    await follow(page, options);
    await expectProgress(page, away);
    await page.mouse.move(x, y, { steps: 3 });
    await expectProgress(page, over);
    await page.mouse.move(600, 500);
    await expectProgress(page, away);
  }
});

test("on the body it follows the window", async ({ open, page }) => {
  await open(square("a", "height:5000px"));
  await follow(page, { target: "body", axis: "y", smooth: 0 });
  await page.mouse.move(50, page.viewportSize().height / 4);
  await expectProgress(page, 0.25);
});

test("under reduced motion it rests", async ({ open, page }) => {
  await open(AREA, { reducedMotion: true });
  await follow(page, { smooth: 0 }, { from: { x: -40 }, to: { x: 90 } });
  await page.mouse.move(250, 150);
  await page.evaluate(() => frames());
  expect(await page.evaluate(() => css("#a", "transform"))).toBe("none");
});

test("on a touch screen what the pointer would uncover shows, and a touch moves nothing", async ({
  open,
  page,
}) => {
  await open(AREA);
  // Not every browser's emulation of touch reaches media queries.
  await page.evaluate(() => {
    const { matchMedia } = window;
    window.matchMedia = (query) => matchMedia(query.replace("pointer: coarse", "width"));
  });
  await follow(page, { smooth: 0, type: "distance" }, { from: { opacity: 0 } });
  await page.evaluate(() => {
    for (const type of ["pointermove", "pointerleave"])
      $("#a").dispatchEvent(new PointerEvent(type, { pointerType: "touch" }));
  });
  await expectOpacity(page, "#a", 1);
});

test("the body stands for the whole window of a short page", async ({ open, page }) => {
  await open(square("a"));
  await page.evaluate(
    () => void Motion("a", "#a", { to: { x: 100 } }).onMouseMove({ target: "body", smooth: false }),
  );
  await page.mouse.move(900, 600);
  await eventually(page, () => Math.round(box("#a").left), 90);
});
