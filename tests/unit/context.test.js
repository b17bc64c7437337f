import { afterEach, expect, test, vi } from "vitest";
import { Motion } from "../../src/index";

const make = (name) => Motion(name, { x: 0 }, { to: { x: 1 } });

afterEach(() => {
  Motion.killAll();
  vi.unstubAllGlobals();
});

test("contexts nest, and revert newest first", () => {
  const order = [];
  let inner;
  const outer = Motion.context(() => {
    make("first");
    Motion.context(() => () => order.push("older"));
    inner = Motion.context(() => (make("second"), () => order.push("newer")));
    return () => order.push("outer");
  });
  make("outside");
  expect([outer.getTimelineNames(), inner.getTimelineNames()]).toEqual([["first", "second"], ["second"]]);
  outer.revert();
  outer.revert();
  expect(order).toEqual(["outer", "newer", "older"]);
  expect(Motion.getNames()).toEqual(["outside"]);
});

test("refresh reverts and runs again, and add adopts later work until revert", () => {
  let runs = 0;
  const context = Motion.context(() => void make(`run ${++runs}`));
  context.add(() => make("later"));
  expect(context.getTimelineNames()).toEqual(["run 1", "later"]);
  context.refresh();
  expect(Motion.getNames()).toEqual(["run 2"]);
  context.revert();
  context.add(() => make("too late"));
  expect(Motion.getNames()).toEqual([]);
});

test("a throw takes back only the work it interrupted, and no context stays open", () => {
  const context = Motion.context(() => void make("kept"));
  const failing = () => {
    make("lost");
    throw new Error("mine");
  };
  expect(() => context.add(failing)).toThrow("mine");
  make("outside");
  expect(context.getTimelineNames()).toEqual(["kept"]);
  expect(Motion.getNames()).toEqual(["kept", "outside"]);
});

test("a cleanup that throws is reported, and the rest still runs", () => {
  const reportError = vi.fn();
  vi.stubGlobal("reportError", reportError);
  Motion.context(() => {
    make("t");
    return () => JSON.parse("{");
  }).revert();
  expect(reportError).toHaveBeenCalledOnce();
  expect(Motion.has("t")).toBe(false);
});

test("every built-in trigger of the core can be set up in jsdom, where users test their components", async () => {
  const reportError = vi.fn();
  vi.stubGlobal("reportError", reportError);
  document.body.innerHTML = "<p></p>";
  Motion("t", "p", { from: { opacity: 0, y: 9 } })
    .onPageLoad()
    .onHover()
    .onClick()
    .onScroll({ pin: true })
    .progress(0.5);
  Motion.killAll();
  expect(reportError).not.toHaveBeenCalled();
  expect(document.body.innerHTML).toBe("<p></p>");
});
