import { eventually } from "../support/probes.js";
import { expect, test } from "../support/test.js";
import { AS_IT_WAS, rememberNodes, spoken, textsOf } from "../support/text.js";

test("a number is counted in the way it is written", async ({ open, page }) => {
  const cases = [
    ["en", "$42,350.50", true, ["$0.00", "$21,175.25", "$42,350.50"]],
    ["de", "1.234,6 €", true, ["0,0 €", "617,3 €", "1.234,6 €"]],
    ["de", "4.000", true, ["0", "2.000", "4.000"]],
    ["en", "4.000", true, ["0.000", "2.000", "4.000"]],
    ["not a language", "98.6%", true, ["0.0%", "49.3%", "98.6%"]],
    ["fr", "10 000+", true, ["0+", "5 000+", "10 000+"]],
    ["en", "-4", true, ["0", "-2", "-4"]],
    ["en", "Over <b>80</b> shows", true, ["Over 0 shows", "Over 40 shows", "Over 80 shows"]],
    ["en", "3000", { from: 2000 }, ["2000", "2500", "3000"]],
    ["en", "$0", { to: 5000 }, ["$0", "$2,500", "$5,000"]],
    ["en", "", { from: 10, to: 0, decimals: 1 }, ["10.0", "5.0", "0.0"]],
    ["en", "…", { to: 3000.2, locale: "de_DE" }, ["0,0", "1.500,1", "3.000,2"]],
    ["en", "8", { format: { style: "currency", currency: "EUR" } }, ["€0.00", "€4.00", "€8.00"]],
    ["en", "", { to: 0.9, format: { style: "percent" } }, ["0%", "45%", "90%"]],
    ["en", "", { to: 5, format: { style: "currency", currency: "USD" } }, ["$0.00", "$2.50", "$5.00"]],
    ["en", "6", { format: "function" }, ["<i>0", "<i>3", "<i>6"]],
  ];
  await open(
    cases.map(([lang, html], index) => `<div lang="${lang}"><p id="p${index}">${html}</p></div>`).join(""),
  );
  const asItWas = await rememberNodes(page);
  const shown = await page.evaluate(
    (all) =>
      all.map(([, , count], index) => {
        if (count.format === "function") count.format = (value) => `<i>${value}`;
        const timeline = Motion(`t${index}`, `#p${index}`, { count, ease: "none" });
        return [0, 0.5, 1].map((progress) => timeline.progress(progress) && $(`#p${index}`).textContent);
      }),
    cases,
  );
  expect(shown).toEqual(cases.map((item) => item[3]));
  await page.evaluate(() => Motion.killAll());
  expect(await asItWas()).toEqual(AS_IT_WAS);
});

for (const effect of ["count", "roll"]) {
  test(`${effect} moves nothing around it`, async ({ open, page }) => {
    await open('<p>Over <b id="up">$42,350.51</b> and <b id="down">7</b> <i>after</i></p>');
    const [resting, ...moving] = await page.evaluate((key) => {
      const layout = () => [box("p").height, box("i").top, box("i").left];
      const before = layout();
      const up = Motion("up", "#up", { [key]: true });
      const down = Motion("down", "#down", { [key]: { from: 1000 } });
      return [
        before,
        ...[0, 0.03, 0.4, 0.9, 1].map((at) => up.progress(at) && down.progress(at) && layout()),
      ];
    }, effect);
    expect(new Set(moving.map(String)).size).toBe(1);
    expect(moving[0].slice(0, 2)).toEqual(resting.slice(0, 2));
    expect(await page.evaluate(() => $("p").innerText)).toBe("Over $42,350.51 and 7 after");
  });

  test(`${effect} gives screen readers the final value`, { tag: "@chromium" }, async ({ open, page }) => {
    await open('<p id="a">Over 1,200 seats</p><h1 id="b">0</h1>');
    await page.evaluate((key) => {
      Motion("a", "#a", { [key]: true }).progress(0.3);
      Motion("b", "#b", { [key]: { to: 64 } }).progress(0);
    }, effect);
    expect(await spoken(page)).toEqual(["StaticText: Over 1,200 seats", "heading: 64", "StaticText: 64"]);
  });
}

test("wheels turn from one number to the other, left to right in any script", async ({ open, page }) => {
  await open('<p dir="rtl">1,240</p>');
  const shown = await page.evaluate(() => {
    const timeline = Motion("t", "p", { roll: { from: 1200 }, ease: "none" });
    // Each wheel as the digit that is leaving, and how far up it has gone.
    const read = (wheel) => {
      const digit = wheel.firstChild;
      return (
        Math.round((+digit.textContent + (box(wheel).top - box(digit).top) / box(wheel).height) * 10) / 10
      );
    };
    return [0, 0.125, 0.5].map((progress) => {
      timeline.progress(progress);
      return $$("cuelight-wheel")
        .sort((a, b) => box(a).left - box(b).left)
        .map(read);
    });
  });
  expect(shown).toEqual([
    [1, 2, 0, 0],
    [1, 2, 0.5, expect.closeTo(1.25, 0)],
    [1, 2, 2, 5],
  ]);
});

test("a number that arrives or changes later is the new goal", async ({ open, page, logs }) => {
  await open("<p>Loading</p>");
  await page.evaluate(() => Motion("t", "p", { count: true, ease: "none" }).progress(0.5));
  expect(await textsOf(page, "p")).toEqual(["Loading"]);
  await expect.poll(() => logs.warnings).toEqual([expect.stringContaining("no number")]);
  for (const [written, half] of [
    ["200", "100"],
    ["$4,000", "$2,000"],
  ]) {
    await page.evaluate((text) => ($("p").textContent = text), written);
    await eventually(page, () => [$("p").textContent, Motion("t").duration()], [half, 1.5]);
  }
});

test("of two counts the one that moved last shows, and a split carries it", async ({ open, page }) => {
  await open("<p>We have <b>100</b> seats</p>");
  const asItWas = await rememberNodes(page);
  const shown = await page.evaluate(async () => {
    const up = Motion("up", "b", { count: true, ease: "none" });
    const down = Motion("down", "b", { count: { from: 200 }, ease: "none" });
    const steps = [
      () => up.progress(0.5),
      () => down.progress(0.5),
      () => up.progress(0.6),
      () => Motion("words", "p", { split: "words", to: { opacity: 0.5 } }).progress(1),
      () => up.kill(),
      () => down.kill(),
    ];
    const seen = [];
    for (const step of steps) {
      step();
      await frames(1);
      seen.push(`${$("b").textContent} ${css($("b cuelight-word") ?? "b", "opacity")}`);
    }
    Motion.killAll();
    Motion("both", "p", { count: true, split: "words", from: { opacity: 0 }, ease: "none" }).progress(0.5);
    seen.push(`${$("b").textContent} ${css("b cuelight-word", "opacity")}`);
    Motion.killAll();
    return seen;
  });
  expect(shown).toEqual(["50 1", "150 1", "60 1", "60 0.5", "150 0.5", "100 0.5", "50 0.5"]);
  expect(await asItWas()).toEqual(AS_IT_WAS);
});

test("a format that throws leaves the number readable", async ({ open, page, logs }) => {
  await open("<p>42</p>");
  await page.evaluate(() => {
    const format = () => {
      throw new Error("mine");
    };
    Motion("t", "p", { count: { format } }).progress(0.5);
  });
  expect(await textsOf(page, "p")).toEqual(["42"]);
  await expect.poll(() => logs.errors).toEqual([expect.stringContaining("mine")]);
  logs.errors.length = 0;
});
