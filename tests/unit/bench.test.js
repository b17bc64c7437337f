import { describe, expect, it } from "vitest";
import { judgeTargets } from "../../bench/cards/judgeTargets.js";
import { listJobs } from "../../bench/cards/listJobs.js";
import { median } from "../../bench/lib/median.js";
import { readOptions } from "../../bench/lib/readOptions.js";
import { replaceSections } from "../../bench/lib/replaceSections.js";
import { summariseTrace } from "../../bench/lib/trace.js";

describe("the benchmark's targets", () => {
  const cell = (library, setup, status = "ok") => ({ scenario: "scrub", size: 1000, library, status, setup });
  const setupTarget = (...cells) =>
    judgeTargets(cells).find(({ scenario, name }) => scenario === "scrub" && name === "Set-up ÷ best peer");
  const others = [cell("gsap", undefined, "skipped"), cell("motion", 300), cell("none", 1)];

  it("compare with the fastest peer, not with the page without animation", () => {
    expect(setupTarget(cell("cuelight", 50), cell("anime", 100), ...others)).toMatchObject({
      value: 0.5,
      against: "anime.js",
      verdict: "met",
    });
    expect(setupTarget(cell("cuelight", 51), cell("anime", 100), ...others).verdict).toBe("missed");
  });

  it("are not met by leaving out or breaking a library", () => {
    const broken = (library) => cell(library, undefined, "failed");
    expect(setupTarget(cell("cuelight", 50), ...others).verdict).toBe("unconfirmed");
    expect(setupTarget(cell("cuelight", 50), broken("anime"), ...others).verdict).toBe("unconfirmed");
    expect(setupTarget(broken("cuelight"), cell("anime", 100), ...others).verdict).toBe("not measured");
  });
});

describe("the benchmark's tools", () => {
  it("take medians by value", () => {
    expect(median([100, 9, 20])).toBe(20);
    expect(median([4, 1, 2, 30])).toBe(3);
  });

  it("count a layout as forced only inside script, and book its time once", () => {
    const mark = (message, ts) => ({ name: "TimeStamp", ts, tid: 1, args: { data: { message } } });
    const work = (name, ts, dur, tid = 1) => ({ name, ph: "X", ts, dur, tdur: dur, tid });
    const traceEvents = [
      mark("start", 10),
      work("Layout", 1000, 2000),
      work("FunctionCall", 0, 5000),
      work("Layout", 1000, 2000, 2),
      work("Layout", 6000, 1000),
      mark("ready", 8000),
      work("Layout", 9000, 1000),
    ];
    expect(summariseTrace({ traceEvents }, "start", "ready")).toMatchObject({
      time: { script: 3, layout: 3 },
      forced: { layout: 1 },
    });
  });

  it("rewrite only what is between a section's markers", () => {
    const page = (figures) => `Before\n<!-- bench:a -->\n\n${figures}\n\n<!-- /bench:a -->\nAfter`;
    expect(replaceSections(page("old"), { a: "$& new" })).toBe(page("$& new"));
    expect(() => replaceSections(page("old"), { b: "" })).toThrow("<!-- bench:b -->");
  });

  it("read filters as people type them, and name a mistake", () => {
    const jobs = (line) => listJobs(readOptions(line.split(" ")));
    expect(jobs("--library GSAP --scenario reveal,separate --size 100")).toMatchObject([
      { library: "gsap", size: 100, scenarios: ["reveal", "separate"] },
    ]);
    expect(() => jobs("--library animejs")).toThrow('Unknown --library "animejs"');
    expect(() => jobs("--runs 0")).toThrow("--runs");
    expect(() => jobs("--write --size 100")).toThrow("--size");
  });
});
