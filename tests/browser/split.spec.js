import { eventually, expectOpacity } from "../support/probes.js";
import { expect, test } from "../support/test.js";
import { AS_IT_WAS, rememberNodes, spoken, textsOf } from "../support/text.js";

/** Ten characters to a line, at a width of 10ch. */
const NARROW = "font:20px/1.2 monospace;width:10.5ch;margin:0";

test("characters are graphemes, and words are found without spaces", async ({ open, page }) => {
  const cases = [
    ["chars", "a👩🏽‍🚀🇯🇵 e\u0301", ["a", "👩🏽‍🚀", "🇯🇵", "e\u0301"]],
    ["chars", "किताब", ["कि", "ता", "ब"]],
    ["chars", "مرحبا بالعالم", ["مرحبا", "بالعالم"]],
    ["chars", "&lt;b&gt;", ["<", "b", ">"]],
    ["words", "\n  It's  well-known, 10&nbsp;km. ", ["It's", "well-known,", "10\u00a0km."]],
    ["words", "我们喜欢音乐。", ["我们", "喜欢", "音乐。"]],
    ["words", "「東京」の天気", ["「東京」", "の", "天気"]],
    [" Lines , WORDS ", "one <i>two</i><svg><text>no</text></svg>", ["one", "two"]],
  ];
  await open(cases.map(([, html], index) => `<p id="p${index}">${html}</p>`).join(""));
  const before = await textsOf(page, "p");
  const found = await page.evaluate((all) => {
    return all.map(([split], index) => {
      const pieces = [];
      const opacity = (place, piece) => ((pieces[place] = piece.textContent), 0.5);
      Motion(`t${index}`, `#p${index}`, { split, from: { opacity } }).progress(0.5);
      return pieces;
    });
  }, cases);
  expect(found).toEqual(cases.map((item) => item[2]));
  expect(await textsOf(page, "p")).toEqual(before);
});

test("split text stands where it stood, in either direction", async ({ open, page }) => {
  const texts = [
    ["", 'The quick <a href="#a">brown fox jumps</a>, over the <b>laz</b>y dog'],
    ["", "aaaaaaaaa bbbbbbbb <i>ccccc</i>, ddd"],
    ['dir="rtl"', 'שלום של Google Maps, בשנת 2024. ועוד 98.5% <a href="#a">כאן וגם</a>.'],
    ['dir="rtl"', "Plain English <i>in a right</i> to left page"],
    ["", "Say שלום עולם יפה to all"],
    ['style="text-indent:3ch;text-align:center"', "Indented and centred over two lines"],
    ['style="display:flex;gap:2ch"', "One <!-- -->item"],
    ['style="white-space:pre-wrap"', "Kept\n  as   typed"],
  ];
  await open(
    `<style>p{font:20px/1.2 "DejaVu Sans Mono",monospace;width:24.5ch}</style>` +
      texts.map(([attributes, html]) => `<p ${attributes}>${html}</p>`).join(""),
  );
  const moved = await page.evaluate(() => {
    const letters = () => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const found = [];
      for (let node; (node = walker.nextNode());) {
        for (const { index, 0: char } of node.parentElement.closest("p") ? node.data.matchAll(/\S/g) : []) {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + 1);
          found.push([char, range.getBoundingClientRect()]);
        }
      }
      return found;
    };
    const heights = () =>
      $$("p")
        .map((paragraph) => Math.round(box(paragraph).height))
        .join();
    const [before, resting] = [letters(), heights()];
    return ["chars", "words", "lines", "lines,chars"].flatMap((split) =>
      [false, true].flatMap((mask) => {
        Motion("t", "p", { split, mask, from: { opacity: 0 } }).progress(1);
        const after = letters();
        // Firefox's box for a letter follows its neighbours' fonts, so down the page it is lines and heights that count.
        const isAway = ([, { x, y }], index) =>
          Math.abs(x - after[index][1].x) > 1.5 || Math.abs(y - after[index][1].y) > 12;
        const away = before.filter(isAway).map(([char]) => char);
        return away.length || heights() !== resting || !$("cuelight-view")
          ? `${split} ${mask}: ${away.join("")}`
          : [];
      }),
    );
  });
  expect(moved).toEqual([]);
});

test("underlines and capitals stay as the app's CSS has them", async ({ open, page }) => {
  await open('<p style="text-transform:capitalize"><a href="#a">it\'s on</a></p>');
  const looks = await page.evaluate(() => {
    Motion("t", "p", { split: "chars", from: { y: 9 } }).progress(1);
    return [$("p").innerText.trim(), css("cuelight-char", "text-decoration-line")];
  });
  expect([looks[0].replace(/\s+/g, " "), looks[1]]).toEqual(["It's On", "underline"]);
});

test("a line moves as one across a link, which stays the same link", async ({ open, page }) => {
  await open(`<p style="${NARROW}">aaa <a href="#a">bbb ccccc</a> dd<br>e</p>`);
  const asItWas = await rememberNodes(page);
  const parts = await page.evaluate(() => {
    $("a").addEventListener("click", () => (window.clicked = true));
    const config = { split: "lines", from: { opacity: 0 }, duration: 1, stagger: 0.25, ease: "none" };
    Motion("t", "p", config).time(0.75);
    return $$("cuelight-line").map((part) => `${part.textContent} ${css(part, "opacity")}`);
  });
  expect(parts).toEqual(["aaa 0.75", "bbb 0.75", "ccccc 0.5", "dd 0.5", "e 0.25"]);
  await page.locator("a cuelight-line").last().click();
  expect(await page.evaluate(() => [window.clicked, location.hash, $$("a").length])).toEqual([true, "#a", 1]);
  await page.evaluate(() => Motion.kill("t"));
  expect(await asItWas()).toEqual(AS_IT_WAS);
});

test("lines follow the width and being shown, and keep their progress", async ({ open, page }) => {
  await open(`<div hidden style="${NARROW}"><span>aaaa bbbb cccc dddd</span></div>`);
  await page.evaluate(() => {
    window.starts = 0;
    const onStart = () => window.starts++;
    Motion("t", "span", { split: "lines", from: { opacity: 0 }, stagger: 0.5, onStart }).progress(0.5);
    $("div").hidden = false;
  });
  const state = () => [$$("cuelight-line").map((line) => line.textContent), Motion("t").progress()];
  await eventually(page, state, [["aaaa bbbb", "cccc dddd"], 0.5]);
  await page.evaluate(() => ($("div").style.width = "5ch"));
  await eventually(page, state, [["aaaa", "bbbb", "cccc", "dddd"], 0.5]);
  await page.evaluate(() => {
    Motion("t").progress(1);
    $("div").style.width = "15ch";
  });
  await eventually(page, state, [["aaaa bbbb cccc", "dddd"], 1]);
  await expectOpacity(page, "cuelight-line", 1);
  expect(await page.evaluate(() => window.starts)).toBe(1);
});

test("lines follow a late font that leaves the box as it is", async ({ open, page }) => {
  await open('<p style="font:20px/1.2 Late,monospace;width:130px;height:99px">aaaa bbbb cccc dddd</p>');
  await page.evaluate(() => Motion("t", "p", { split: "lines", from: { opacity: 0 } }).progress(1));
  expect(await textsOf(page, "cuelight-line")).toHaveLength(2);
  await page.evaluate(async () => {
    await frames(3);
    const installed = ["DejaVu Sans", "Liberation Sans", "Open Sans", "Arial"].map(
      (name) => `local("${name}")`,
    );
    const font = new FontFace("Late", installed.join(), { sizeAdjust: "30%" });
    document.fonts.add(font);
    await font.load();
  });
  await expect.poll(() => textsOf(page, "cuelight-line")).toEqual(["aaaa bbbb cccc dddd"]);
});

test("vertical text has lines too", async ({ open, page }) => {
  await open('<p style="font:20px/1.2 monospace;height:10.5ch;writing-mode:vertical-rl">aaaa bbbb cccc</p>');
  await page.evaluate(() => Motion("t", "p", { split: "lines", from: { opacity: 0 } }).progress(1));
  expect(await textsOf(page, "cuelight-line")).toEqual(["aaaa bbbb", "cccc"]);
});

test("a mask hides all of a waiting piece, and none of one at rest", async ({ open, page }) => {
  await open('<p style="font:italic 60px/1 serif;padding:30px;margin:0;width:300px">Åjfg</p>');
  const picture = async () => (await page.locator("p").screenshot()).toString("base64");
  const run = (config, progress) =>
    page.evaluate(([own, at]) => Motion("t", "p", own).progress(at), [config, progress]);
  await run({ split: "lines", from: { opacity: 0 } }, 0);
  const empty = await picture();
  await run({ split: "lines", from: { opacity: 0 } }, 1);
  const whole = await picture();
  expect(whole).not.toBe(empty);
  await run({ mask: true, from: { yPercent: 100 } }, 1);
  expect(await picture()).toBe(whole);
  for (const config of [{ mask: true }, { split: "chars", mask: "lines" }, { split: "words", mask: true }]) {
    await run({ ...config, from: { yPercent: 100 } }, 0);
    expect(await picture(), JSON.stringify(config)).toBe(empty);
  }
});

test("screen readers get the text once, with its link", { tag: "@chromium" }, async ({ open, page }) => {
  await open('<h1>Hello big <a href="#a">wide world</a> again</h1>');
  const before = await spoken(page);
  expect(before).toContain("link: wide world");
  for (const split of ["chars", "words", "lines"]) {
    await page.evaluate((unit) => Motion("t", "h1", { split: unit, from: { autoAlpha: 0 } }).pause(), split);
    expect(await spoken(page), split).toEqual(before);
  }
});

test("selecting split text copies it once", async ({ open, page }) => {
  await open("<p>Copy <b>these</b> words</p>");
  const copied = await page.evaluate(() => {
    Motion("t", "p", { split: "chars", from: { y: 9 } }).progress(1);
    getSelection().selectAllChildren($("p"));
    return `${getSelection()}`.trim();
  });
  expect(copied).toBe("Copy these words");
});

test("two timelines share one text, and end in either order", async ({ open, page }) => {
  await open(`<p style="${NARROW}">aaaa <a href="#a">bb</a> cccc</p>`);
  const asItWas = await rememberNodes(page);
  for (const [inner, first] of [
    ["p", "fade"],
    ["p", "tint"],
    ["a", "fade"],
    ["a", "tint"],
  ]) {
    const seen = await page.evaluate(
      async ([target, killed]) => {
        const look = () => {
          const piece = $("a cuelight-char") ?? $("a cuelight-line");
          return [+css($("a cuelight-line") ?? piece, "opacity"), css(piece, "color") === "rgb(255, 0, 0)"];
        };
        Motion("fade", "p", { split: "lines", to: { opacity: 0.5 } }).progress(1);
        Motion("tint", target, { split: "chars", to: { color: "red" } }).progress(1);
        const both = look();
        Motion.kill(killed);
        await frames(1);
        const one = look();
        Motion.killAll();
        return [both, one];
      },
      [inner, first],
    );
    expect(seen).toEqual([[0.5, true], first === "fade" ? [1, true] : [0.5, false]]);
    expect(await asItWas()).toEqual(AS_IT_WAS);
  }
});

test("setting up twice goes on from the same time", async ({ open, page }) => {
  await open(`<p style="${NARROW}">aaaa bbbb cccc dddd eeee</p>`);
  const times = await page.evaluate(() =>
    ["words", "lines"].map((split) => {
      const start = () => Motion(split, "p", { split, from: { opacity: 0 }, stagger: 10 }).onPageLoad();
      start().seek(15);
      const time = Math.round(start().time());
      const standIns = $$("cuelight-text").length;
      Motion.killAll();
      return [time, standIns];
    }),
  );
  expect(times).toEqual([
    [15, 1],
    [15, 1],
  ]);
});

test("many paragraphs cost no more layouts than a few", { tag: "@chromium" }, async ({ open, page }) => {
  await open(`<p style="${NARROW}">aaaa <b>bbbb cccc</b> dddd</p>`.repeat(150));
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const layouts = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "LayoutCount").value;
  const before = await layouts();
  await page.evaluate(async () => {
    Motion("t", "p", { split: "lines", from: { opacity: 0 } });
    await frames(4);
  });
  expect(await textsOf(page, "cuelight-line")).toHaveLength(600);
  expect((await layouts()) - before).toBeLessThan(8);
});

test("mistakes and too much text are refused by name", async ({ open, page, logs }) => {
  await open(`<p>short</p><div>${"word ".repeat(10_001)}</div><h1></h1>`);
  const asItWas = await rememberNodes(page);
  const errors = await page.evaluate(() =>
    [
      ["p", { split: "word" }],
      ["p", { split: true }],
      ["p", { mask: "line" }],
      ["div", { split: "words" }],
      ["div", { mask: true }],
    ].map(([target, config]) => {
      try {
        Motion("t", target, config);
      } catch ({ code, key, message }) {
        return `${code} ${key} ${message}`;
      }
    }),
  );
  expect(errors).toEqual(
    [
      /^invalid-value split .*mean `words`/,
      /^invalid-value split .*chars, words, lines/,
      /^invalid-value mask .*mean `lines`/,
      /^limit-exceeded split .*"t".*50005.*50000/,
      /^limit-exceeded mask/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(await asItWas()).toEqual(AS_IT_WAS);

  // With no text, or too much that arrives later, the element is animated whole.
  const duration = await page.evaluate(() =>
    Motion("t", "h1", { split: "lines", from: { opacity: 0 } }).duration(),
  );
  expect(duration).toBe(0.5);
  await page.evaluate(() => ($("h1").textContent = $("div").textContent));
  await expectOpacity(page, "h1", 0);
  expect(await textsOf(page, "cuelight-line")).toEqual([]);
  await expect.poll(() => logs.warnings).toEqual([expect.stringContaining("50000")]);
});
