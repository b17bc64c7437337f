/* global autoInit, markup, hidden */
import fc from "fast-check";
import { eventually, expectMarkup, expectOpacity, markup as pageMarkup } from "../support/probes.js";
import { gap } from "../support/scenery.js";
import { expect, test } from "../support/test.js";

const head = `<link rel="stylesheet" href="/dist/cloak.css"><style>p{height:100px;width:100px;margin:0}</style>`;
const helpers = `import { autoInit } from "cuelight/markup";
  window.autoInit = autoInit;
  window.hidden = (selector = "p") => $$(selector).map((element) => +(css(element, "opacity") !== "1")).join("");`;
const idle = { head, script: helpers };
const started = { head, script: `${helpers} window.markup = autoInit();` };

const QUICK = `data-motion="fade-up" data-motion-duration="50ms"`;

test("reveals on coming into view, and revert leaves the page as it was", async ({ open, page }) => {
  await open(`<p ${QUICK}></p>${gap(2000)}<p id="b" ${QUICK}></p>${gap(2000)}<p ${QUICK}></p>`, idle);
  const before = await pageMarkup(page);
  await page.evaluate(() => void (window.markup = autoInit()));
  await eventually(page, () => hidden(), "011");
  await page.evaluate(() => scrollToY(1800));
  await eventually(page, () => hidden(), "001");
  const names = await page.evaluate(async () => {
    const before = markup.getTimelineNames();
    markup.revert();
    document.body.append($("p").cloneNode());
    await frames();
    const after = Motion.getNames();
    document.body.lastChild.remove();
    return [before.length, after];
  });
  expect(names).toEqual([1, []]);
  await expectMarkup(page, before);
});

test("attributes mean what the same config means, however they are typed", async ({ open, page }) => {
  // Attributes, then the seconds they take and the left, top, width and opacity at the start.
  const cases = [
    [`data-motion`, 0.5, 0, 0, 100, 0],
    [`data-motion="true" data-motion-from="x: 5"`, 0.5, 5, 0, 100, 1],
    [`data-motion=" Fade Up " data-motion-duration=" 0,6 S "`, 0.6, 0, 24, 100, 0],
    [
      `DATA-MOTION="fadeInLeft" DATA-MOTION-DURATION="600 MS" data-motion-distance="2,5rem"`,
      0.6,
      40,
      0,
      100,
      0,
    ],
    [`data-motion="fade-up zoom-in" data-motion-scale="50 %" data-motion-duration=".2"`, 0.2, 25, 49, 50, 0],
    [`data-motion="slide right, fade" data-motion-ease="Ease-Out-Expo"`, 0.5, -100, 0, 100, 0],
    [
      `data-motion="rotate" data-motion-angle="90deg" data-motion-repeat="2" data-motion-repeat-delay="1s"`,
      3.5,
      0,
      0,
      100,
      0,
    ],
    [`data-motion data-motion-from="Opacity: 0,5; X: −30 px;"`, 0.5, -30, 0, 100, 0.5],
    [
      `data-motion="fade" data-motion-from-x-percent="50" data-motion-ease="[0.2, 0, 0, 1]"`,
      0.5,
      50,
      0,
      100,
      0,
    ],
    [`data-motion data-motion-keyframes='[{"y":9},{"y":0}]' data-motion-duration="30s"`, 30, 0, 9, 100, 1],
  ];
  await open("", started);
  const seen = await page.evaluate(async (list) => {
    const results = [];
    for (const [attributes] of list) {
      document.body.innerHTML = `<p ${attributes} data-motion-on=" On Page-Load" data-motion-paused data-motion-name="t"></p>`;
      await frames(1);
      const { left, top, width } = box("p");
      results.push([
        attributes,
        Motion("t").duration(),
        ...[left, top, width].map(Math.round),
        +css("p", "opacity"),
      ]);
    }
    return results;
  }, cases);
  expect(seen).toEqual(cases);
});

test("triggers get their options, and the app's own plug-ins work too", async ({ open, page }) => {
  await open(
    `<p id="click" data-motion="fade-out" data-motion-on="click" data-motion-target="button" data-motion-duration="0"></p>
     <button>Go</button>
     <p id="own" data-motion="drop" data-motion-on="half-way" data-motion-at="25%" data-motion-ease="none" data-motion-say="Hi"></p>
     ${gap(2000)}<p id="scrub" data-motion="fade" data-motion-on="scroll" data-motion-scrub data-motion-start="top bottom" data-motion-end="+=400"></p>${gap(2000)}`,
    idle,
  );
  await page.evaluate(() => {
    const { check, defineEffect, definePreset, defineTrigger } = cuelight;
    Motion.use(
      definePreset("drop", { from: { opacity: 0 } }),
      defineEffect({ name: "say", check: check.string, mount: ({ element }, text) => element.append(text) }),
      defineTrigger({
        name: "onHalfWay",
        options: { at: check.number() },
        attach: ({ player }, { at }) => void player.scrub(at),
      }),
    );
    autoInit();
  });
  await expectOpacity(page, "#own", 0.25);
  await expect(page.locator("#own")).toHaveText("Hi");
  await page.click("button");
  await expectOpacity(page, "#click", 0);
  await page.evaluate(() => scrollToY(box("#scrub").top - 600));
  await eventually(page, () => (+css("#scrub", "opacity")).toFixed(2), "0.50");
});

test("data-motion-timeline names the timeline to follow", async ({ open, page }) => {
  await open(
    `<p ${QUICK} data-motion-on="timeline" data-motion-timeline="menu" data-motion-at="50%"></p>
     <p id="menu" ${QUICK} data-motion-name="menu" data-motion-on="state" data-motion-matches="[data-open]"></p>`,
    started,
  );
  await eventually(page, () => hidden(), "11");
  await page.evaluate(() => $("#menu").toggleAttribute("data-open"));
  await eventually(page, () => hidden(), "00");
});

test("effects take their options, and what they add is not taken for children", async ({ open, page }) => {
  const paused = (name) =>
    `data-motion-name="${name}" data-motion-on="load" data-motion-paused data-motion-ease="none"`;
  await open(
    `<h1 data-motion data-motion-count="500" data-motion-count-from="100" ${paused("count")}>0</h1>
     <h2 data-motion data-motion-typing="2024" ${paused("typing")}></h2>
     <h3 data-motion data-motion-split="Words" data-motion-stagger="1" data-motion-children="span" ${paused("split")}><span>One two three</span></h3>`,
    started,
  );
  const duration = await page.evaluate(async () => {
    await frames();
    Motion("count").progress(0.5);
    Motion("typing").progress(1);
    return Motion("split").duration();
  });
  expect(duration).toBe(2.5);
  await expect(page.locator("h1")).toContainText("300");
  await expect(page.locator("h2")).toContainText("2024");
});

test("staggers children, and one that is added leaves the others be", async ({ open, page }) => {
  await open(
    `<div id="list" ${QUICK} data-motion-stagger="20000 ms" data-motion-stagger-from="Start"><p></p><script></script><p></p></div>
     <div id="menu" data-motion="fade" data-motion-on="click" data-motion-children="p" data-motion-duration="0.05"><div><p></p><p></p></div></div>`,
    started,
  );
  await eventually(page, () => hidden("#list, #list p") + hidden("#menu p"), "00111");
  await page.click("#menu", { position: { x: 500, y: 10 } });
  await eventually(page, () => hidden("#menu p"), "00");
  const seen = await page.evaluate(async () => {
    $("#list p:last-child").remove();
    $("#list").insertAdjacentHTML("beforeend", `<p style="position:absolute;top:3000px"></p>`);
    $("#menu div").append(document.createElement("p"));
    await Promise.resolve();
    await Promise.resolve();
    const atOnce = hidden();
    await frames();
    return [atOnce, hidden()];
  });
  expect(seen).toEqual(["01000", "01000"]);
  await page.click("#menu", { position: { x: 500, y: 10 } });
  await eventually(page, () => hidden("#menu p"), "111");

  // Under `each`, one child's progress must not be spread over all.
  await page.evaluate(() => ($("#menu").toggleAttribute("data-motion-each"), frames(1)));
  await page.evaluate(() => $("#menu p").click());
  await eventually(page, () => hidden("#menu p"), "011");
  await page.evaluate(() => ($("#menu div").append(document.createElement("p")), frames(1)));
  await expectOpacity(page, "#menu p + p", 0);
});

test("follows elements as they are added, moved, changed and removed", async ({ open, page }) => {
  await open(
    `<p id="a" ${QUICK}></p><p id="b" ${QUICK}></p>${gap(2000)}<p id="c" ${QUICK}></p><p id="d" ${QUICK}></p>`,
    started,
  );
  await eventually(page, () => hidden(), "0011");
  const seen = await page.evaluate(async (quick) => {
    const [a, b, c, d] = $$("p");
    const after = async (change) => {
      change();
      await frames(1);
      return hidden();
    };
    return {
      moved: await after(() => a.before(b)),
      removed: [await after(() => [a, c].forEach((element) => element.remove())), c.getAttribute("style")],
      // Out of sight, so that a second entrance would keep it hidden.
      putBack: await after(() => d.before(a)),
      unmarked: await after(() => d.removeAttribute("data-motion")),
      added: await after(() => d.insertAdjacentHTML("afterend", `<div><p id="e" ${quick}></p></div>`)),
      changed: [await after(() => ($("#e").dataset.motionFromX = "70")), box("#e").left],
      emptied: [await after(() => document.body.replaceChildren()), Motion.getNames()],
    };
  }, QUICK);
  expect(seen).toEqual({
    moved: "0011",
    removed: ["01", null],
    putBack: "001",
    unmarked: "000",
    added: "0001",
    changed: ["0001", 70],
    emptied: ["", []],
  });
});

test("keeps to its root, doubles nothing, and does not revive what the app has killed", async ({
  open,
  page,
}) => {
  await open(
    `${gap(2000)}<p ${QUICK}></p><div id="root"><p ${QUICK}></p><p ${QUICK}></p></div><aside></aside>`,
    idle,
  );
  // The root that it moves to was started first, and so hears of the move first.
  const moved = await page.evaluate(async () => {
    const readers = [autoInit("aside"), autoInit("#root")];
    $("aside").append($("#root p"));
    await frames(1);
    const result = hidden("aside p");
    for (const reader of readers) reader.revert();
    $("#root").append($("aside p"));
    return result;
  });
  expect(moved).toBe("1");

  const seen = await page.evaluate(async () => {
    const after = async (change) => (change(), await frames(1), [hidden(), Motion.getAll().length]);
    return [
      await after(() => autoInit("#root")),
      await after(() => [autoInit(), autoInit($("#root"))]),
      await after(() => [Motion.killAll(), $("#root p").remove()]),
    ];
  });
  expect(seen).toEqual([
    ["011", 1],
    ["111", 2],
    ["00", 0],
  ]);
});

test("a thousand elements share a few timelines, and only those in view are tweened", async ({
  open,
  page,
}) => {
  await open(`<p ${QUICK}></p>`.repeat(1000), started);
  await eventually(page, () => hidden(), "0".repeat(8) + "1".repeat(992));
  expect(await page.evaluate(() => [Motion.getAll().length, $$("p[style*=transform]").length])).toEqual([
    20, 0,
  ]);
});

test("a bad value warns with the element, and leaves it visible, cloaked or not", async ({
  open,
  page,
  logs,
}) => {
  const cases = [
    [`data-motion="fade-upp"`, "Did you mean `fade-up`"],
    [`data-motion data-motion-duration="soon"`, "`duration` must be a number"],
    [`data-motion data-motion-duration="600"`, 'write "600ms"'],
    [`data-motion data-motion-distance="1,000"`, "Write 1000 or 1.000"],
    [`data-motion data-motion-duraton="1"`, "Did you mean `duration`"],
    [`data-motion data-motion-treshold="1"`, "Did you mean `threshold`"],
    [`data-motion data-motion-on="hovr"`, "Did you mean `hover`"],
    [`data-motion data-motion-on="kill"`, 'page-exit, not "kill"'],
    [`data-motion data-motion-children="<li>"`, "<li>"],
    [`data-motion data-motion-from="{opacity: 0"`, "not valid JSON"],
    [`data-motion data-motion-set="innerHTML: text"`, "`innerHTML` is not a style"],
    [
      `data-motion data-motion-responsive='{"sm":{"keyframes":[{"attr":{"id":"x"}}]}}'`,
      "`attr` is not a style",
    ],
  ];
  const marked = cases.map(
    ([attributes]) => `<div data-motion-cloak><p ${attributes} data-motion-cloak></p></div>`,
  );
  await open(`${gap(2000)}${marked.join("")}<p data-motion></p>`, started);
  expect(await page.evaluate(() => [hidden(), $$("[data-motion-cloak]").length])).toEqual([
    `${"0".repeat(cases.length)}1`,
    0,
  ]);
  await expect.poll(() => logs.warnings.length).toBe(cases.length);
  for (const [, hint] of cases)
    expect(
      logs.warnings.filter((text) => text.includes(hint) && text.includes("<p data-motion=")),
    ).toHaveLength(1);
  await page.evaluate(() => ($("p").dataset.motion = "fade-up"));
  await eventually(page, () => hidden()[0], "1");
});

test("no attributes throw, or leave an entrance's content hidden", async ({ open, page }) => {
  const words =
    "on name children duration delay ease stagger stagger-from repeat-delay distance scale angle blur from from-x from-opacity keyframes responsive media reduced-motion target each threshold root root-margin once reset scrub start timeline constructor __proto__".split(
      " ",
    );
  const values = [
    "",
    " ",
    "0",
    "-1",
    "0,5",
    "1e9",
    "600",
    "40ms",
    "50%",
    "NaN",
    "true",
    "false",
    "null",
    "[]",
    "{}",
    "[[1]]",
    '{"x":null}',
    '[{"opacity":0},{"opacity":1}]',
    "x: 4",
    "p",
    "b",
    "#",
    "md",
    "load",
    "hover",
    "scroll",
    "spring(",
    "steps(2)",
  ];
  const value = fc.oneof(
    { arbitrary: fc.constantFrom(...values), weight: 5 },
    fc.string({ unit: "grapheme" }),
    fc.json({ maxDepth: 2 }),
  );
  const preset = fc.oneof(
    { arbitrary: fc.constantFrom("", "fade-up", "zoom blur", "Bounce Up"), weight: 5 },
    fc.string(),
  );
  const inputs = fc.sample(
    fc.tuple(preset, fc.array(fc.tuple(fc.constantFrom(...words), value), { maxLength: 3 })),
    { seed: 7, numRuns: 600 },
  );
  await open("", started);
  const { stranded, animated } = await page.evaluate(async (list) => {
    const stranded = [];
    let animated = 0;
    console.warn = () => {};
    for (const [name, options] of list) {
      document.body.innerHTML = `<p data-motion-cloak>Text <b>and more</b></p>`;
      $("p").dataset.motion = name;
      for (const [option, text] of options) $("p").setAttribute(`data-motion-${option}`, text);
      await Promise.resolve();
      await Promise.resolve();
      animated += Motion.getAll().filter((timeline) => timeline.progress(1)).length;
      if (hidden("p, b") !== "00" || $("[data-motion-cloak]")) stranded.push($("p").outerHTML);
    }
    return { stranded, animated };
  }, inputs);
  expect(stranded).toEqual([]);
  expect(animated).toBeGreaterThan(100);
});

test("a gesture gets its distance, and an axis is no matter for what is inside", async ({ open, page }) => {
  await open(
    `<p id="drag" tabindex="0" data-motion data-motion-to="opacity: 0" data-motion-ease="none" data-motion-on="gesture"
        data-motion-events-drag="scrub" data-motion-distance="-200"></p>
     <div data-motion data-motion-on="mouse-move" data-motion-axis="x" data-motion-to="x: 4">
       ${gap(2000)}<p id="far" ${QUICK} data-motion-on="scroll"></p>
     </div>${gap(1000)}`,
    started,
  );
  // A negative distance turns the keys round.
  await page.press("#drag", "ArrowLeft");
  await expectOpacity(page, "#drag", 0.9);
  await expectOpacity(page, "#far", 0);
});
