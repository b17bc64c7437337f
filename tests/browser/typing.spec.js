import { eventually } from "../support/probes.js";
import { expect, test } from "../support/test.js";
import { AS_IT_WAS, rememberNodes, spoken } from "../support/text.js";

/** The paragraph's text at each of some times, with `|` where a lit cursor stands. */
const typedAt = (page, typing, times) =>
  page.evaluate(
    ([options, all]) => {
      const timeline = Motion("t", "p", { typing: options });
      const read = (node) => {
        if (node.localName !== "cuelight-cursor") return node.data ?? [...node.childNodes].map(read).join("");
        return css(node, "visibility") === "visible" ? node.shadowRoot.textContent : "";
      };
      return all.map((time) => timeline.time(time) && read($("p")).trim());
    },
    [typing, times],
  );

test("it types by grapheme, through nested elements", async ({ open, page }) => {
  await open('<p>a👩🏽‍🚀<a href="#a">कि!</a></p>');
  const asItWas = await rememberNodes(page);
  expect(await typedAt(page, { speed: 1 }, [0, 1, 2, 3.5, 4])).toEqual([
    "|",
    "a|",
    "a👩🏽‍🚀|",
    "a👩🏽‍🚀कि|",
    "a👩🏽‍🚀कि!",
  ]);
  await page.evaluate(() => Motion.kill("t"));
  expect(await asItWas()).toEqual(AS_IT_WAS);
});

test("phrases are typed, held behind a blinking cursor, and deleted", async ({ open, page }) => {
  await open("<p>Fallback</p>");
  const typing = { text: ["abc", "<i>"], speed: 1, deleteSpeed: 2, hold: "1s", cursor: "_" };
  expect(await typedAt(page, typing, [2, 3.2, 3.7, 4.2, 4.7, 5.4, 6.6, 99])).toEqual([
    "ab_",
    "abc_",
    "abc",
    "ab_",
    "a_",
    "_",
    "<_",
    "<i>",
  ]);
  expect(await page.evaluate(() => Motion("t").duration())).toBe(8.5);
  // A round of the loop ends with the last phrase deleted.
  expect(await typedAt(page, { ...typing, loop: true }, [8.6, 10.2, 11 + 2.1])).toEqual([
    "<i>_",
    "<_",
    "ab_",
  ]);
  expect(await typedAt(page, { text: "abc", speed: 1, cursor: false }, [1])).toEqual(["a"]);
});

test("typing an element's own text moves nothing, and an empty one keeps its line", async ({
  open,
  page,
}) => {
  await open(
    '<p style="font:20px monospace;width:10.5ch;text-align:center">aaaa bbbbbbb ccc <b>dd</b></p><h1></h1>',
  );
  const [moved, heights] = await page.evaluate(() => {
    const layout = () => [box("p").height, box("b").top, Math.round(box("b").right)].join();
    const resting = layout();
    const own = Motion("own", "p", { typing: { speed: 1 } });
    const given = Motion("given", "h1", { typing: { text: "Hi", cursor: false } });
    return [
      [...Array(19).keys()].filter((time) => own.time(time) && layout() !== resting),
      [0, 1].map((progress) => given.progress(progress) && box("h1").height),
    ];
  });
  expect(moved).toEqual([]);
  expect(heights[0]).toBe(heights[1]);
  expect(heights[0]).toBeGreaterThan(0);
});

test("it plays to the end, and takes longer for a longer text", async ({ open, page }) => {
  await open("<p>Hello</p>");
  await page.evaluate(() => Motion("t", "p", { typing: true }).onPageLoad().finished);
  const state = () => [$("p").textContent, Motion("t").duration()];
  expect(await page.evaluate(state)).toEqual(["Hello", 0.25]);
  await page.evaluate(() => ($("p").firstChild.data = "Hello again"));
  await eventually(page, state, ["Hello again", 0.55]);
});

test("screen readers get whole phrases", { tag: "@chromium" }, async ({ open, page }) => {
  await open("<p>Own text</p><h1>Say <span>Fallback</span></h1>");
  await page.evaluate(() => {
    Motion("a", "p", { typing: true }).progress(0.5);
    Motion("b", "span", { typing: { text: ["One", "Two"], loop: true } }).progress(0.1);
  });
  expect(await spoken(page)).toEqual([
    "StaticText: Own text",
    "heading: Say One, Two",
    "StaticText: Say",
    "StaticText: One, Two",
  ]);
});
